// Tests run dist/ from several processes at once, so it is bundled before any of them starts.
export { ensureBundled as setup } from "./set-up.mjs";
