title: { ru: Тормоза пассажирского поезда, en: Brakes in a passenger train }
summary:
  ru: Когда обязателен ЭПТ и что делать при его отказе, какие вагоны можно ставить вместе и какой режим включать.
  en: When the electro-pneumatic brake is required, what to do if it fails, which cars may run together and which mode to set.
minutes: 14
roles: [driver, inspector, conductor]
covers: [lecture/passenger-placing, classes/3-placing, lecture/passenger-modes]
