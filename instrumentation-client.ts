// Runs before any page's code. Zod would try `eval` at its first schema, which the content security policy reports.
// Its `config()` writes the same global, but importing that would put Zod on every page.
Object.assign(globalThis, { __zod_globalConfig: { jitless: true } });
