title: {es: Zinc secundario, eu: Bigarren mailako zinka}
source: {publication: emep-eea, section: 2.C.6}
heading: {es: Caso, eu: Kasua}
unit: g/t
covers: {subject: zinc-melting, route: either}
activities:
  metal: {unit: t, usual: production, label: {es: Zinc producido, eu: Ekoitzitako zinka}}
columns:
  TSP: {}
  PM10: {}
  PM2.5: {}
  As: {}
  Cd: {}
  Hg: {notes: [mercury]}
  Pb: {}
  Zn: {}
  PCDD-F: {unit: ug/t, notes: [teq]}
  PCB: {unit: ug/t}
rows:
  - id: average
    label: {es: "Media europea, con depuración", eu: "Europako batez bestekoa, arazketarekin"}
    source: {publication: emep-eea, section: 2.C.6, table: "3-5"}
    controlled: true
    cells:
      TSP: {typical: 32, low: 14, high: 73}
      PM10: {typical: 29, low: 13, high: 66}
      PM2.5: {typical: 26, low: 11, high: 58}
      As: {typical: 0.03, low: 0.01, high: 0.1}
      Cd: {typical: 0.23, low: 0.13, high: 0.42}
      Hg: unavailable
      Pb: {typical: 0.95, low: 0.3, high: 3}
      Zn: {typical: 9, low: 4, high: 21}
      PCDD-F: {typical: 5, low: 0, high: 1000}
      PCB: {typical: 3.6, low: 1.2, high: 11}
  - id: unabated
    label: {es: Sin depuración, eu: Arazketarik gabe}
    source: {publication: emep-eea, section: 2.C.6, table: "3-4"}
    cells:
      TSP: {typical: 425, low: 215, high: 850}
      PM10: {typical: 340, low: 170, high: 680}
      PM2.5: {typical: 255, low: 125, high: 510}
      As: {typical: 5.9, low: 3, high: 9}
      Cd: {typical: 35, low: 20, high: 50}
      Hg: unavailable
      Pb: {typical: 65, low: 40, high: 100}
      Zn: {typical: 150, low: 75, high: 300}
      PCDD-F: {typical: 100, low: 0.3, high: 1000}
      PCB: {value: unavailable, notes: [pcb]}
notes:
  abatement:
    es: La copia no dice la depuración de ninguna fila. Aquí se deduce de que una es la media de la Unión Europea, y la otra da trece veces más polvo.
    eu: "Kopiak ez du esaten errenkada bakoitzak zer arazketa duen. Hemen ondorioztatu egin da: bata Europar Batasuneko batez bestekoa da, eta besteak hamahiru aldiz hauts gehiago ematen du."
  teq: {es: En equivalentes tóxicos (I-TEQ)., eu: Baliokide toxikotan (I-TEQ).}
corrections:
  mercury:
    status: doubtful
    printed: 0,0015 g/Mg; 0,006 g/Mg
    text:
      es: El mercurio del zinc secundario es cientos de veces menor que el del primario. Tres plantas españolas de fusión de metales no férreos notificaron de 12 a 50 kg, y con ese factor harían falta millones de toneladas para emitirlos. No se usa, porque descartaría el mercurio sin motivo.
      eu: Bigarren mailako zinkaren merkurio-faktorea lehen mailakoarena baino ehunka aldiz txikiagoa da. Ez-burdinazko metalak urtzen dituzten Espainiako hiru plantak 12–50 kg jakinarazi zituzten, eta faktore horrekin milioika tona ekoitzi beharko lituzkete horretarako. Ez da erabiltzen, merkurioa arrazoirik gabe baztertuko lukeelako.
  pcb:
    status: doubtful
    printed: 0,0031 µg/Mg
    text:
      es: Los PCB del zinc secundario sin depuración son mil veces menores que con ella. Parece un error de unidad, y no se usan.
      eu: Arazketarik gabeko bigarren mailako zinkaren PCBak arazketadunarenak baino mila aldiz txikiagoak dira. Unitate-akatsa dirudi, eta ez dira erabiltzen.
