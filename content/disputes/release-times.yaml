title:
  ru: Время срабатывания или время отпуска
  en: Application times or release times
readings:
  - source: classes/1-brake-types
    ru: "Занятие об устройстве тормозов говорит о срабатывании: не дольше {{equipment.ept-time}} у электровоздухораспределителя и {{equipment.pneumatic-time}} у пневматического, смотря по длине состава."
    en: "The class on brake equipment speaks of application: at most {{equipment.ept-time}} for the electro-pneumatic distributor and {{equipment.pneumatic-time}} for the pneumatic one, depending on the length of the consist."
  - source: classes/4-act:33
    ru: "В акте контрольной проверки {{release.short-train}} и {{release.long-train}} — это время отпуска хвостового вагона в коротком и длинном поезде."
    en: "In the control-check report, {{release.short-train}} and {{release.long-train}} are the release times of the tail car in a short and a long train."
  - source: classes/6-procedure
    ru: "При сокращённом опробовании {{test.ept-release-wait}} отводится на отпуск ЭПТ."
    en: "In the short test, {{test.ept-release-wait}} is allowed for the ЭПТ to release."
ruling:
  ru: Считаем эти цифры временем отпуска, как в обоих описаниях проверок. Оценивать по ним, как быстро тормоз должен сработать, нельзя.
  en: We teach these figures as release times, as both descriptions of the checks do. Do not use them to judge how quickly a brake should apply.
