group: module
title: { ru: "Раздел «Размещение и включение тормозов»", en: "Module: placing and switching brakes" }
passMark: 80
minutes: 35
validMonths: 12
questions:
  placing-brakes: 3
  passenger-train-brakes: 3
  locomotive-modes: 3
  wagon-modes: 3
exercises:
  modes: 1
  modes@2: 1
  marshalling@2: 1
