title: { ru: Отказ тормозов и обрыв автосцепки, en: Brake failures and a broken coupler }
summary:
  ru: Как на Свердловской дороге выводят поезд с перегона после отказа тормозов или обрыва автосцепки и как назначают контрольную проверку.
  en: How a train is cleared from the open line on the Sverdlovsk Railway after a brake failure or a broken coupler, and how a control check is arranged.
minutes: 11
roles: [driver, inspector]
standing: local
drills: [tail-brakes]
covers:
  - order/app-1:6
  - order/app-1:11
  - order/app-1:13
  - order/app-1:14
  - order/app-1:15
  - order/app-1:23
  - order/app-1:27
