title: { ru: Зарядное давление и режимы локомотива, en: Charging pressure and locomotive modes }
summary:
  ru: Как выбрать зарядное давление и режим воздухораспределителя локомотива и как ставить краны при двойной тяге и подталкивании.
  en: How to choose the charging pressure and the locomotive's distributor mode, and how to set the valves when double-heading or banking.
minutes: 14
roles: [driver, inspector]
exercises: [modes]
covers: [lecture/charging-pressure, lecture/locomotive-modes, lecture/several-locomotives]
