export default {
  logLevel: 'warn',
  build: {
    outDir: '../../dist/web',
    emptyOutDir: true,
    license: { fileName: 'licenses.md' },
    // "use client" is for React's server components, and there are none here.
    rolldownOptions: { checks: { moduleLevelDirective: false } },
  },
}
