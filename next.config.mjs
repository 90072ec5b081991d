import createNextIntlPlugin from "next-intl/plugin";

/** @type {import("next").NextConfig} */
const config = {
  serverExternalPackages: ["mdx-bundler", "esbuild", "better-sqlite3", "@node-rs/argon2", "pdfmake"],
  poweredByHeader: false,
  // `npm run lint` checks types; a depot's first start should not wait for that.
  typescript: { ignoreBuildErrors: true },
  redirects: async () => [
    { source: "/", has: [{ type: "cookie", key: "locale", value: "en" }], destination: "/en", permanent: false },
    { source: "/", destination: "/ru", permanent: false },
    {
      source: "/:path((?!(?:ru|en|api|_next)(?:/|$)|icon[-\\d]*\\.(?:svg|png)$|sw\\.js$|manifest\\.webmanifest$).+)",
      destination: "/ru/:path",
      permanent: false,
    },
  ],
  headers: async () => [
    {
      source: "/:path*",
      headers: [
        { key: "X-Content-Type-Options", value: "nosniff" },
        { key: "X-Frame-Options", value: "DENY" },
        { key: "Referrer-Policy", value: "same-origin" },
      ],
    },
  ],
};

export default createNextIntlPlugin({
  requestConfig: "./app/_server/intl-request.ts",
  // Compiled ahead, messages need no ICU parser in the browser, which keeps a lesson within its script budget.
  experimental: { messages: { path: "./content/messages", format: "json", locales: ["ru", "en"], precompile: true } },
})(config);
