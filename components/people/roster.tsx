"use client";

import { KeyRound, Trash2, UserPlus } from "lucide-react";
import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import type { Slip } from "@/lib/people/accounts";
import { ActionForm, TextField, type FormFields, type FormResult } from "../ui/action-form";
import { Slips } from "./slips";

type Action<Data> = (fields: FormFields) => Promise<FormResult<Data>>;

interface RosterProps {
  kind: "learner" | "instructor";
  people: { id: string; fullName: string; detail: ReactNode; removable?: boolean }[];
  /** Sent with each new person. */
  fixed?: FormFields;
  add: Action<Slip>;
  reset: Action<Slip>;
  remove?: Action<unknown>;
}

/** A list of accounts, with the form that adds one and the slips of the passwords just issued. */
export function Roster({ kind, people, fixed, add, reset, remove }: RosterProps): ReactNode {
  const t = useTranslations("desk.roster");
  const account = useTranslations("account");
  const router = useRouter();
  const [slips, setSlips] = useState<Slip[]>([]);

  function issued(slip: Slip): void {
    setSlips((earlier) => [...earlier.filter(({ login }) => login !== slip.login), slip]);
    router.refresh();
  }

  return (
    <div className="space-y-4">
      <ul className="divide-y sheet empty:hidden">
        {people.map(({ id, fullName, detail, removable }) => (
          <li key={id} className="flex items-center gap-1 py-2 pr-1 pl-4 leading-snug">
            <div className="min-w-0 flex-1">
              <p className="font-medium">{fullName}</p>
              <p className="text-sm text-muted">{detail}</p>
            </div>
            {remove && removable && (
              <ActionForm
                action={remove}
                fixed={{ id }}
                look="icon"
                confirm={t("removeConfirm", { fullName })}
                submit={<Labelled label={t("remove")} of={fullName} icon={<Trash2 />} />}
                className=""
              />
            )}
            <ActionForm
              action={reset}
              fixed={{ id }}
              look="icon"
              confirm={t("resetConfirm", { fullName })}
              onDone={issued}
              submit={<Labelled label={t("reset")} of={fullName} icon={<KeyRound />} />}
              className=""
            />
          </li>
        ))}
      </ul>
      <ActionForm
        action={add}
        fixed={fixed}
        onDone={issued}
        look={people.length === 0 ? "primary" : "plain"}
        className="grid items-start gap-3 sheet p-4 md:grid-cols-[2fr_1fr_auto] print:hidden md:[&>button]:mt-7"
        submit={
          <>
            <UserPlus />
            {t(`add.${kind}`)}
          </>
        }
      >
        <TextField name="fullName" label={account("fullName")} autoComplete="off" />
        <TextField name="login" label={t(`login.${kind}`)} autoComplete="off" autoCapitalize="none" />
      </ActionForm>
      <Slips slips={slips} note={t("slipNote")} />
    </div>
  );
}

function Labelled({ icon, label, of }: { icon: ReactNode; label: string; of: string }): ReactNode {
  return (
    <>
      {icon}
      <span className="max-sm:sr-only">{label}</span>
      <span className="sr-only">: {of}</span>
    </>
  );
}
