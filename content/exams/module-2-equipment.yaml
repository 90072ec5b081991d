group: module
title: { ru: "Раздел «Тормозное оборудование вагона»", en: "Module: a car's brake equipment" }
passMark: 80
minutes: 25
validMonths: 12
questions:
  car-brake-equipment: 6
  rigging: 5
  maintenance-rules: 4
