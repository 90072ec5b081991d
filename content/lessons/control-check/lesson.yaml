title: { ru: Контрольная проверка тормозов, en: The control check of the brakes }
summary:
  ru: Кто и когда заявляет контрольную проверку, что измеряют на локомотиве и вагонах и как читать каждую графу акта.
  en: Who calls for a control check and when, what is measured on the locomotive and the cars, and how to read every field of the report.
minutes: 15
roles: [driver, inspector, conductor]
exercises: [control-act]
covers: [classes/4-control-check, classes/4-act]
