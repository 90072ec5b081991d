title:
  ru: "Послабление, когда композиционные колодки у половины вагонов"
  en: "A concession when half the wagons have composite blocks"
readings:
  - source: lecture/concessions
    ru: "В лекции два послабления: от {{concession.1.force}} при {{concession.1.composite-share}} вагонов с композиционными колодками и от {{concession.2.force}} при {{concession.2.composite-share}}."
    en: "The lecture has two concessions: from {{concession.1.force}} with composite blocks on {{concession.1.composite-share}} of the wagons, and from {{concession.2.force}} with {{concession.2.composite-share}}."
  - ru: "Сторонние публикации приводят и третье: от {{=32 tf}} при {{=50 percent}} таких вагонов."
    en: "Secondary publications give a third: from {{=32 tf}} with {{=50 percent}} of such wagons."
ruling:
  ru: "Третьего послабления курс не даёт: в его документах оно не встречается. Такому поезду скорость снижают по общему правилу."
  en: "The course does not grant the third, which none of its documents contains. Such a train has its speed lowered by the general rule."
