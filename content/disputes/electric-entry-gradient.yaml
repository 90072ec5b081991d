title:
  ru: С какой крутизны спуска перед электрическим торможением нужна ступень автотормозами
  en: The gradient from which an automatic brake step must precede electric braking
readings:
  - source: electric/clauses:11.10
    ru: "На затяжном спуске крутизной {{electric.steep-from}} и более грузовой поезд сначала тормозят автотормозами."
    en: "On a long descent of {{electric.steep-from}} or steeper, a freight train is first braked with the automatic brakes."
  - source: electric/clauses:11.11
    ru: "На спуске положе {{electric.bunching-under}} достаточно сжать поезд вспомогательным тормозом или начать с малой тормозной силы."
    en: "On a descent under {{electric.bunching-under}} it is enough to bunch the train with the auxiliary brake or to start with a small force."
ruling:
  ru: "Затяжной спуск от {{electric.steep-from}}, но положе {{electric.bunching-under}} подпадает под оба пункта. Курс выбирает более строгий: начиная с {{electric.steep-from}} — сначала ступень автотормозами."
  en: "A long descent of at least {{electric.steep-from}} but under {{electric.bunching-under}} falls under both clauses. The course takes the stricter: from {{electric.steep-from}}, an automatic brake step comes first."
