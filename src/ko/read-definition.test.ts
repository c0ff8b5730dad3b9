import { expect } from '@open-wc/testing';
import { bothKnockouts } from '../../test/support/both-knockouts.js';

bothKnockouts('reading a definition', ({ ko, bind }) => {
  const { components } = ko;
  // With a second loader, an option of the application's own gets no warning.
  beforeEach(() => components.loaders.push({}));
  afterEach(() => {
    components.loaders.pop();
    components.unregister('read-once');
  });

  it('takes what is added between registration and loading', () => {
    const definition = { synchronous: true };
    components.register('read-once', definition);
    Object.assign(definition, { template: '<b>late</b>', style: 'late.css' });
    expect(bind('<read-once></read-once>', {}).textContent).to.equal('late');
  });

  it("does not look again at an option of the application's own", () => {
    let reads = 0;
    components.register('read-once', {
      template: '<b>shown</b>',
      synchronous: true,
      props: {
        get title() {
          reads++;
          return 'Hello';
        },
      },
    });
    const atRegistration = reads;
    expect([bind('<read-once></read-once>', {}).textContent, reads]).to.eql(['shown', atRegistration]);
  });
});
