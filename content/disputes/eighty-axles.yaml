title:
  ru: Режим воздухораспределителя, когда в составе ровно 80 осей
  en: The distributor mode for a consist of exactly 80 axles
readings:
  - source: classes/1-scheme
    ru: "Короткосоставный режим назначен составам короче {{equipment.mode-axles}} осей, длинносоставный — составам длиннее. Сама граница не отнесена ни к одному."
    en: "Short-train mode is for consists under {{equipment.mode-axles}} axles and long-train mode for those over it. The boundary itself belongs to neither."
  - source: lecture/passenger-modes
    ru: "Граница задана в вагонах и включена в короткосоставный режим. В пересчёте на четырёхосные вагоны это те же {{equipment.mode-axles}} осей включительно."
    en: "The boundary is given in cars and belongs to short-train mode. For four-axle cars that comes to the same {{equipment.mode-axles}} axles, inclusive."
ruling:
  ru: "Ровно {{equipment.mode-axles}} осей — короткосоставный режим. Лекция говорит о границе прямо, и с ней согласуются пояснения к акту контрольной проверки."
  en: "Exactly {{equipment.mode-axles}} axles means short-train mode. The lecture is explicit about the boundary, and the notes to the control-check report agree with it."
