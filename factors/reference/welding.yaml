title: {es: Humos de soldadura, eu: Soldadura-keak}
source: {publication: ap-42, section: "12.19"}
heading: {es: Electrodo, eu: Elektrodoa}
unit: g/kg
abatement: true
covers: {subject: welding, route: either}
activities:
  electrode: {unit: kg, usual: consumable, label: {es: Electrodo o hilo consumido, eu: Kontsumitutako elektrodoa edo haria}}
columns:
  PM10: {notes: [all-fine]}
  Cr: {notes: [metals]}
  Mn: {notes: [metals]}
  Ni: {notes: [metals]}
  Pb: {notes: [metals]}
  Zn: {notes: [metals]}
rows:
  - group: {es: Electrodo revestido (SMAW), eu: Elektrodo estalia (SMAW)}
  - {id: smaw-e6010, label: E6010, cells: {PM10: 25.6, Cr: 0.003, Mn: 0.991, Ni: 0.004, Pb: unavailable, Zn: 1.63}}
  - {id: smaw-e6013, label: E6013, cells: {PM10: 19.7, Cr: 0.004, Mn: 0.945, Ni: 0.002, Pb: unavailable, Zn: 1.63}}
  - {id: smaw-e7018, label: E7018, cells: {PM10: {low: 18, high: 18.4, notes: [two-copies]}, Cr: 0.006, Mn: 0.98, Ni: 0.051, Pb: unavailable, Zn: 1.63}}
  - {id: smaw-e7024, label: E7024, cells: {PM10: 9.2, Cr: 0.001, Mn: 0.629, Ni: unavailable, Pb: unavailable, Zn: 1.63}}
  - {id: smaw-e308, label: E308, cells: {PM10: {low: 10.8, high: 13.4, notes: [two-copies]}, Cr: 0.59, Mn: 0.43, Ni: 0.1, Pb: 0.01, Zn: 0.0056}}
  - {id: smaw-e316, label: E316, cells: {PM10: {low: 10, high: 11.3, notes: [two-copies]}, Cr: 0.54, Mn: 0.54, Ni: 0.06, Pb: 0.01, Zn: 0.0056}}
  - group: {es: Hilo macizo con gas (GMAW), eu: Hari trinkoa gasarekin (GMAW)}
  - {id: gmaw-e70s, label: E70S, cells: {PM10: {low: 4.7, high: 5.2, notes: [two-copies]}, Cr: 0.001, Mn: 0.332, Ni: 0.03, Pb: 0.0003, Zn: 0.0081}}
  - {id: gmaw-e308l, label: E308L, cells: {PM10: {low: 2.6, high: 5.4, notes: [two-copies]}, Cr: 0.19, Mn: 0.16, Ni: 0.07, Pb: unavailable, Zn: 0.0056}}
  - {id: gmaw-er316, label: ER316, cells: {PM10: 3.2, Cr: 0.36, Mn: 0.3, Ni: 0.35, Pb: unavailable, Zn: 0.0056}}
  - {id: gmaw-er5154, label: ER5154, cells: {PM10: 24.1, Cr: 0.01, Mn: 0.034, Ni: unavailable, Pb: unavailable, Zn: unavailable}}
  - group: {es: Hilo tubular (FCAW), eu: Hari tubularra (FCAW)}
  - {id: fcaw-e70t, label: E70T, cells: {PM10: 15.1, Cr: 0.004, Mn: 0.891, Ni: 0.005, Pb: unavailable, Zn: 0.01}}
  - {id: fcaw-e71t, label: E71T, cells: {PM10: {low: 10.3, high: 12.2, notes: [two-copies]}, Cr: 0.002, Mn: 0.603, Ni: 0.012, Pb: unavailable, Zn: 0.01}}
  - {id: fcaw-e316lt, label: E316LT, cells: {PM10: 8.5, Cr: 0.97, Mn: 0.59, Ni: 0.093, Pb: unavailable, Zn: 0.0056}}
  - group: {es: Arco sumergido (SAW), eu: Arku murgildua (SAW)}
  - {id: saw-em12k, label: EM12K, cells: {PM10: 0.05, Cr: unavailable, Mn: unavailable, Ni: unavailable, Pb: unavailable, Zn: unavailable}}
notes:
  all-fine: {es: "Todo el humo cuenta como PM10, antes de cualquier filtro.", eu: "Ke guztia PM10 gisa zenbatzen da, edozein iragazkiren aurretik."}
  read-in:
    es: Se han leído dos transcripciones de GitHub. Una es del libro de cálculo de soldadura de Environment Canada, y la otra no dice su fuente. Ninguna dice la edición de AP-42.
    eu: GitHubeko bi transkripzio irakurri dira. Bata Environment Canada erakundearen soldadurako kalkulu-liburuarena da, eta besteak ez du iturria esaten. Bietako batek ere ez du esaten AP-42ren zein edizio den.
corrections:
  two-copies:
    status: doubtful
    printed: "E71T: 10,3; 12,2 g/kg"
    text:
      es: Las dos copias discrepan en el humo de algunos electrodos. El intervalo va de una cifra a la otra, y no es su incertidumbre. Se usa la mayor.
      eu: Bi kopiak ez datoz bat elektrodo batzuen ke-faktorean. Tartea zifra batetik bestera doa, eta ez du ziurgabetasuna adierazten. Handiena erabiltzen da.
  metals:
    status: doubtful
    printed: "0 (-); Zn 1,63 g/kg"
    text:
      es: Los metales de la soldadura vienen solo del libro de Environment Canada, y pueden no ser de AP-42. Sus ceros no llevan calificación, y aquí se leen como falta de dato. Repite un mismo zinc en electrodos distintos.
      eu: Soldaduraren metalak Environment Canada erakundearen liburutik bakarrik datoz, eta baliteke AP-42koak ez izatea. Haren zeroek ez dute kalifikaziorik, eta hemen falta diren datutzat hartzen dira. Zinkaren balio bera errepikatzen du hainbat elektrodotan.
