title:
  ru: Режим воздухораспределителя локомотива с несколькими вагонами
  en: The distributor mode of a locomotive with a few wagons
readings:
  - source: lecture/locomotive-modes
    ru: "Лекция: если у грузового локомотива не больше {{mode.locomotive-few-wagons}} вагонов, его воздухораспределители ставят на гружёный режим."
    en: "The lecture: a freight locomotive with no more than {{mode.locomotive-few-wagons}} wagons has its distributors in loaded mode."
  - source: order/app-1:9
    ru: "Приказ СВЕРД-204: когда к одиночному локомотиву прицепляют не больше {{mode.locomotive-few-wagons}} вагонов, его воздухораспределители ставят на средний режим."
    en: "Order СВЕРД-204: when no more than {{mode.locomotive-few-wagons}} wagons are attached to a light locomotive, its distributors go to medium mode."
ruling:
  ru: Общее правило — гружёный режим. Средний — местное правило Свердловской дороги, оно действует только на ней.
  en: The general rule is loaded mode. Medium mode is a local rule of the Sverdlovsk Railway and applies only there.
