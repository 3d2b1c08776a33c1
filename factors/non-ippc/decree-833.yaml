title: {es: Estas actividades en el anexo II del Decreto 833/1975, eu: Jarduera hauek 833/1975 Dekretuaren II. eranskinean}
source: {section: {es: anexo I, eu: I. eranskina}}
heading: {es: Actividad, eu: Jarduera}
columns:
  code: {type: text, label: {es: Epígrafe, eu: Epigrafea}}
  condition: {type: text, label: {es: Cuándo, eu: Noiz}}
rows:
  - group: {es: Grupo B, eu: B taldea}
  - id: quarrying
    label: {es: "Canteras de roca, piedra, grava o arena", eu: "Arroka-, harri-, legar- edo harea-harrobiak"}
    cells: {code: 2.2.1}
  - id: stone-processing-large
    label: {es: "Tratamiento de piedra, guijarros y otros minerales", eu: "Harria, harri-koskorrak eta beste mineral batzuk tratatzea"}
    notes: [processing]
    cells: {code: 2.2.2, condition: {es: "Capacidad de más de 200.000 t/año, o cualquiera a menos de 500 m de un núcleo de población", eu: "200.000 t/urte baino gehiagoko ahalmena, edo edozein, herrigune batetik 500 m baino hurbilago badago"}}
  - id: mine-transport
    label: {es: Manutención y transporte en minas, eu: Meategietako manipulazioa eta garraioa}
    cells: {code: 2.2.3}
  - id: wood-treatment
    label: {es: "Impregnar o tratar madera con creosota, alquitrán u otros conservantes", eu: "Zura kreosotaz, mundrunez edo beste kontserbatzaile batzuez inpregnatzea edo tratatzea"}
    cells: {code: 2.9.1}
  - id: painting-large
    label: {es: "Pinturas, tintas de impresión y barnices no grasos", eu: "Pinturak, inprimatzeko tintak eta berniz ez-koipetsuak"}
    notes: [painting]
    cells: {code: 2.12.1, condition: {es: Más de 1.000 litros almacenados en el taller, eu: 1.000 litro baino gehiago tailerrean gordeta}}
  - id: water-treatment
    label: {es: Depuradoras de agua, eu: Ur-araztegiak}
    cells: {code: 2.12.9}
  - group: {es: Grupo C, eu: C taldea}
  - id: stone-processing-small
    label: {es: "Tratamiento de piedra, guijarros y otros minerales", eu: "Harria, harri-koskorrak eta beste mineral batzuk tratatzea"}
    notes: [processing]
    cells: {code: 3.2.1, condition: {es: Capacidad de menos de 200.000 t/año, eu: 200.000 t/urte baino gutxiagoko ahalmena}}
  - id: stone-cutting
    label: {es: "Tallar, serrar o pulir a máquina roca y piedra natural", eu: "Arroka eta harri naturala makinaz lantzea, zerratzea edo leuntzea"}
    cells: {code: 3.2.2}
  - id: painting-small
    label: {es: "Pinturas, tintas de impresión y barnices no grasos", eu: "Pinturak, inprimatzeko tintak eta berniz ez-koipetsuak"}
    notes: [painting]
    cells: {code: 3.12.1, condition: {es: Hasta 1.000 litros almacenados en el taller, eu: Gehienez 1.000 litro tailerrean gordeta}}
notes:
  processing:
    es: Abarca machacar, desmenuzar, triturar, pulverizar, moler, tamizar, cribar, mezclar, limpiar y ensacar.
    eu: "Eragiketa hauek hartzen ditu: txikitzea, xehatzea, birrintzea, hauts bihurtzea, ehotzea, galbahetzea, bahetzea, nahastea, garbitzea eta zakuratzea."
  painting:
    es: Su aplicación en frío, sea cual sea el soporte, y su cocción o secado.
    eu: Hotzean aplikatzea, euskarria edozein dela ere, eta egostea edo lehortzea.
