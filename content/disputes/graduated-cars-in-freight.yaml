title:
  ru: Вагоны с тормозом западноевропейского типа в грузовом поезде
  en: Cars with West European brakes in a freight train
readings:
  - source: lecture/placing
    ru: "Раздел о размещении тормозов: таких вагонов в грузовом поезде может быть не больше {{cut-out.transferred-cars}}, и только с выключенными автотормозами."
    en: "The section on placing brakes: a freight train may carry no more than {{cut-out.transferred-cars}} such cars, and only with their automatic brakes cut out."
  - source: lecture/passenger-modes
    ru: "Раздел о режимах: их тормоза выключают, если состав идёт на равнинном режиме, и включают на грузовой режим, если состав идёт на горном."
    en: "The section on modes: their brakes are cut out if the consist runs in plain mode, and set to freight mode if it runs in mountain mode."
ruling:
  ru: "На равнинном режиме расхождения нет: тормоза выключены. Для горного режима курс берёт более строгое чтение: не больше {{cut-out.transferred-cars}} вагонов, тормоза выключены и в нажатие не входят. Этот случай уточните у владельца инфраструктуры; в вопросах его нет."
  en: "In plain mode there is no conflict: the brakes are cut out. For mountain mode the course takes the stricter reading: at most {{cut-out.transferred-cars}} cars, with their brakes cut out and left out of the brake force. Check this case with the infrastructure owner; no question asks about it."
