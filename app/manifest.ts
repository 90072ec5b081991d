import type { MetadataRoute } from "next";

export default function manifest(): MetadataRoute.Manifest {
  return {
    name: "Автотормоза",
    short_name: "Автотормоза",
    lang: "ru",
    start_url: "/",
    display: "standalone",
    background_color: "#f6f2e9",
    theme_color: "#1c4a9c",
    icons: [192, 512].map((size) => ({ src: `/icon-${size}.png`, sizes: `${size}x${size}`, type: "image/png" })),
  };
}
