title:
  ru: "Вес поезда в образце справки"
  en: "The train’s weight on the sample certificate"
readings:
  - source: example/fields:6
    ru: "В образце 18 вагонов весят {{=845 t}}, а вместе с электровозом — {{=980 t}}."
    en: "In the sample, 18 cars weigh {{=845 t}}, or {{=980 t}} with the locomotive."
  - source: example/table-1
    ru: "Чтобы получить записанные в образце нажатия на ось, одна только тара этих вагонов должна быть не меньше {{=908 t}}."
    en: "To earn the forces per axle that the sample enters, those cars would need at least {{=908 t}} of tare alone."
  - source: classes/5-certificate
    ru: "На бланке в технических занятиях вес читается как {{=380 t}}, хотя требуемое нажатие посчитано от {{=980 t}}."
    en: "On the form in the technical classes the weight reads {{=380 t}}, yet the required force is worked from {{=980 t}}."
ruling:
  ru: "Образец условный: он показывает порядок действий, а не настоящий поезд. Курс повторяет его с весом, заданным готовым числом. В упражнениях вес и нажатие вагонов согласованы между собой."
  en: "The sample is illustrative: it shows the method, not a real train. The course reproduces it with the weight given outright. In the exercises, the cars’ weights and forces agree with each other."
