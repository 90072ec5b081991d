title:
  ru: Номер распоряжения о внезапной остановке поезда
  en: The number of the order on sudden stops
readings:
  - ru: В оглавлении технических занятий распоряжение от 13.04.2010 значится под номером «80бр».
    en: The contents page of the technical classes gives the order of 13 April 2010 the number «80бр».
  - source: classes/2-emergency-stop
    ru: В самом занятии, в рекомендациях по ползунам и в списке литературы у него номер 806р.
    en: The class itself, the recommendations on flats and the reading list all call it 806р.
ruling:
  ru: "Верный номер — 806р: он повторён трижды, а в оглавлении на месте цифры «6» стоит похожая на неё буква «б»."
  en: "The number is 806р: it appears three times, while the contents page has the look-alike letter «б» in place of the digit 6."
