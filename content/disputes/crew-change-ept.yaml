title:
  ru: Проверяет ли поездная бригада ЭПТ после смены локомотивной бригады
  en: Whether the train crew test the ЭПТ after a change of locomotive crew
readings:
  - source: order/app-2-VI:1
    ru: ЭПТ проверяют и после смены бригады без замены локомотива, и после прицепки вагонов, в том числе на промежуточной станции.
    en: The ЭПТ is tested both after a crew change with the same locomotive and after cars are attached, at an intermediate station too.
  - source: order/app-2-VI:3.3.2
    ru: Ниже в том же разделе проверка ЭПТ оставлена только для прицепки вагонов в пункте смены бригад.
    en: Further down, the same section keeps the ЭПТ test only for attaching cars at a crew-change point.
ruling:
  ru: Курс берёт более строгое чтение — ЭПТ проверяют и после смены бригады, и после любой прицепки вагонов.
  en: The course takes the stricter reading, so the ЭПТ is tested after a crew change and whenever cars are attached.
