title: { ru: "Справка ВУ-45: замеры, отметки и проверка", en: "The ВУ-45 certificate: readings, marks and checking" }
summary:
  ru: Что означают отметки и результаты замеров в справке, какие для них установлены нормы и как заметить ошибку до отправления.
  en: What the marks and readings on a certificate mean, which norms they must meet and how to catch a mistake before departure.
minutes: 12
roles: [driver, inspector, conductor]
exercises: [certificate-audit, certificate]
calculator: certificate
covers:
  - example/fields:12
  - example/fields:13
  - example/fields:14
  - example/fields:15
  - example/fields:19
  - example/fields:20
  - example/fields:21
  - example/fields:22
  - example/fields:23
  - example/fields:24
  - classes/5-certificate
