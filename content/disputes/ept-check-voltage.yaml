title:
  ru: "Напряжение ЭПТ на локомотиве"
  en: "The ЭПТ voltage on the locomotive"
readings:
  - source: classes/4-act:34
    ru: "Пояснения к акту контрольной проверки требуют на локомотиве не меньше {{act.ept.output}} — и при торможении, и в перекрыше."
    en: "The notes to the control-check report require at least {{act.ept.output}} on the locomotive, both when braking and in lap."
  - source: classes/3-provision
    ru: "При ведении поезда достаточно {{ept.running-voltage}} в поездном положении и {{ept.braking-voltage}} при служебном торможении."
    en: "While the train is being driven, {{ept.running-voltage}} is enough in the running position and {{ept.braking-voltage}} in a service application."
  - source: order/app-2-IV:4
    ru: "Приказ СВЕРД-204 при полном опробовании тоже допускает {{ept.braking-voltage}} в торможении."
    en: "Order СВЕРД-204 also allows {{ept.braking-voltage}} when braking in a full test."
ruling:
  ru: "Документы не объясняют разницу. Курс относит каждую норму к её случаю: при контрольной проверке действует более строгая, {{act.ept.output}}. В вопросах случай всегда назван."
  en: "The documents do not explain the difference. The course keeps each norm to its own situation: a control check uses the stricter one, {{act.ept.output}}. Questions always name the situation."
