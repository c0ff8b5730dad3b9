/** What a module stands for: its default export if it has one. */
export function mainExport(module: unknown): unknown {
  const {
    __esModule,
    [Symbol.toStringTag]: tag,
    default: main,
  } = Object(module) as Record<PropertyKey, unknown>;
  return main && (__esModule || tag === 'Module' || Object.keys(module as object).length === 1)
    ? main
    : module;
}
