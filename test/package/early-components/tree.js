/** The same tags for React and Vue. `slow` stands among children, where React may pause. */
export function tree(h, word, slow = () => h('u', { key: 'slow' })) {
  const children = () => [
    h('em', { key: 1 }, word),
    slow(),
    h('b', { key: 2, slot: 'title' }, 'T'),
    h('s', { key: 3 }, '.'),
  ];
  return h('div', null, [
    h('no-children', { key: 1 }),
    h('boxed-in', { key: 2 }, word),
    h('boxed-in', { key: 3 }, [h('em', { key: 1 }, word)]),
    h('styled-box', { key: 4 }, [h('em', { key: 1 }, word)]),
    h('shadow-card', { key: 5 }, children()),
    h('light-card', { key: 6 }, children()),
    h('lit-card', { key: 7 }, children()),
    h('component-outlet', { key: 8, name: 'some-page' }),
    h('component-outlet', { key: 9, name: 'some-page' }, [h('p', { key: 1, slot: 'loading' }, 'Wait')]),
  ]);
}
