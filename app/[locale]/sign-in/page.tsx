import { redirect } from "next/navigation";
import { getLocale, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { titled } from "@/app/_server/page-title";
import { ROLE_HOME } from "@/components/site/role-home";
import { Page } from "@/components/ui/page";
import { currentViewer } from "@/lib/people/session";
import { SignInForm } from "./sign-in-form";

export const generateMetadata = titled("account.signIn.title");

export default async function SignIn({ searchParams }: PageProps<"/[locale]/sign-in">): Promise<ReactNode> {
  const { next } = await searchParams;
  const [viewer, t, locale] = await Promise.all([currentViewer(), getTranslations("account.signIn"), getLocale()]);
  if (viewer) {
    const asked = typeof next === "string" && /^(\/[\w-]+)+(\?[\x21-\x7e]*)?$/.test(next) ? next : undefined;
    redirect(`/${locale}${asked ?? ROLE_HOME[viewer.role]}`);
  }
  return (
    <Page title={t("title")} lead={t("lead")} width="form">
      <SignInForm />
      <p className="text-muted">{t("forgot")}</p>
    </Page>
  );
}
