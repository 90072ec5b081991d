title:
  ru: При каком торможении подавать песок на скользких рельсах
  en: Which applications need sand on slippery rails
readings:
  - source: "order/app-3-I:4"
    ru: "Приказ СВЕРД-204 требует песка, когда давление в тормозном цилиндре будет выше {{passenger-handling.sand-cylinder}}."
    en: "Order СВЕРД-204 calls for sand when the brake cylinder pressure will be above {{passenger-handling.sand-cylinder}}."
  - source: classes/8-adhesion
    ru: "Технические занятия велят при плохом сцеплении заранее включать песочницу, какой бы ни была ступень торможения."
    en: "The technical classes say to start the sander beforehand whenever adhesion is poor, whatever the braking step."
ruling:
  ru: "На скользких рельсах подавайте песок при любой ступени: это строже и выполняет оба требования."
  en: "On slippery rails, sand at any step: this is the more restrictive reading and satisfies both."
