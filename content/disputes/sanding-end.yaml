title:
  ru: Когда прекращать подачу песка
  en: When to stop sanding
readings:
  - source: "order/app-3-I:4"
    ru: "По приказу СВЕРД-204 песок перестают подавать, когда скорость падает ниже {{passenger-handling.sand-off-speed}}."
    en: "Under order СВЕРД-204 sanding ends once the speed falls below {{passenger-handling.sand-off-speed}}."
  - source: classes/8-winter
    ru: "По техническим занятиям при инее и гололёде песок идёт, пока поезд не остановится или не закончится торможение."
    en: "In the technical classes, on hoar frost or ice the sand runs until the train stops or the braking ends."
ruling:
  ru: "На Свердловской дороге действует её приказ. В остальных случаях курс учит подавать песок до конца торможения."
  en: "On the Sverdlovsk Railway its own order applies. Elsewhere the course teaches sanding to the end of the braking."
