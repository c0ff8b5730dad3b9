import { afterEach, describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import '../entries/numeric.js';
import { defineLocale, locale, rules } from '../entries/validation.js';
import { observable } from '../signals/index.js';
import { resolveLocale } from './locale.js';

const GERMAN = ['de-DE', 'de_DE', 'de_DE.UTF-8', 'de_DE@euro', 'de_DE.ISO-8859-15@euro', ' DE-de '];
const NO_LANGUAGE = ['C', 'C.UTF-8', 'POSIX', 'posix', ' ', '?!', 'de--DE', 5, true, {}, Symbol('de')];
const UNUSABLE = [...NO_LANGUAGE, '', null, undefined, 'nonsense', 'zz-ZZ'];

const realNavigator = Object.getOwnPropertyDescriptor(globalThis, 'navigator');

function setBrowserLanguage(language) {
  Object.defineProperty(globalThis, 'navigator', { value: { language }, configurable: true });
}

function restoreNavigator() {
  if (realNavigator) Object.defineProperty(globalThis, 'navigator', realNavigator);
  else Reflect.deleteProperty(globalThis, 'navigator');
}

describe('resolveLocale', () => {
  afterEach(restoreNavigator);

  it('reads the spellings of servers, from a source and from the browser', () => {
    for (const spelling of GERMAN) {
      setBrowserLanguage('fr');
      expect(resolveLocale(spelling), spelling).to.equal('de-DE');
      setBrowserLanguage(spelling);
      expect(resolveLocale(), spelling).to.equal('de-DE');
    }
    expect(resolveLocale('en-US@posix')).to.equal('en-US');
  });

  it('keeps extensions, and takes lists and Intl.Locale', () => {
    expect(resolveLocale('ar-EG-u-nu-latn')).to.equal('ar-EG-u-nu-latn');
    expect(resolveLocale(['zz', 'C', 'sv_SE'], 'de')).to.equal('sv-SE');
    expect(resolveLocale(new Intl.Locale('de-CH'))).to.equal('de-CH');
  });

  it('falls back to the next source, then to the browser, then to English', () => {
    for (const unusable of UNUSABLE) {
      setBrowserLanguage('fr_FR');
      expect([resolveLocale(unusable, 'sv'), resolveLocale(unusable, unusable)]).to.eql(['sv', 'fr-FR']);
    }
    for (const language of ['C', 'POSIX', '?!', 'nonsense']) {
      setBrowserLanguage(language);
      expect(resolveLocale(language)).to.equal('en');
    }
  });

  it("takes the runtime's locale where there is no browser", () => {
    Reflect.deleteProperty(globalThis, 'navigator');
    expect(resolveLocale()).to.equal(new Intl.NumberFormat().resolvedOptions().locale);
  });

  it('gives a locale that Intl supports for any value', () => {
    const nearMiss = fc.string({ unit: fc.constantFrom('de', 'US', 'u', 'nu', 'x', 'posix', ...'-_.@ ') });
    const property = fc.property(fc.oneof(fc.anything(), nearMiss), (source) => {
      expect(Intl.NumberFormat.supportedLocalesOf(resolveLocale(source))).to.have.length(1);
    });
    fc.assert(property, { seed: 13, numRuns: 1000 });
  });
});

describe('the locale of the numeric extender', () => {
  afterEach(restoreNavigator);

  const shownIn = (given) =>
    observable(1234.5)
      .extend({ numeric: { locale: given } })
      .formatted();

  it('may be spelt as servers spell it', () => {
    for (const spelling of GERMAN) expect(shownIn(spelling), spelling).to.equal('1.234,5');
  });

  it("falls back to the browser's", () => {
    setBrowserLanguage('de_DE@euro');
    for (const unusable of UNUSABLE) expect(shownIn(unusable)).to.equal('1.234,5');
  });
});

describe('the locale of validation', () => {
  afterEach(() => {
    restoreNavigator();
    locale('en-US');
  });

  it('is found under any spelling', () => {
    defineLocale('de-DE', { required: 'Pflichtfeld' });
    for (const spelling of GERMAN) {
      locale('en_US.UTF-8');
      expect([locale(spelling), rules.required.message]).to.eql(['de-de', 'Pflichtfeld']);
    }
    defineLocale('sv_SE.UTF-8', { required: 'Krävs' });
    locale('sv-SE');
    expect(rules.required.message).to.equal('Krävs');
  });

  it("keeps names of the page's own apart", () => {
    defineLocale('nl@formal', { required: 'Vult u dit in' });
    defineLocale('nl@informal', { required: 'Vul dit in' });
    expect([locale('nl@informal'), rules.required.message]).to.eql(['nl@informal', 'Vul dit in']);
  });

  it("falls back to the browser's, then to English, for a name that is no language", () => {
    defineLocale('de-DE', { required: 'Pflichtfeld' });
    for (const name of NO_LANGUAGE) {
      setBrowserLanguage('de_DE');
      expect(locale(name as string)).to.equal('de-de');
      setBrowserLanguage('ja');
      expect(locale(name as string)).to.equal('en-us');
    }
  });
});
