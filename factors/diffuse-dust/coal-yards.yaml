title: {es: Parques de carbón, eu: Ikatz-parkeak}
source: {section: "6", table: "9"}
heading: {es: Almacenamiento de carbón, eu: Ikatza biltegiratzea}
abatement: true
# The guide heads both rows "storage". The one by mass is read as handling, as in tables 10 and 11.
covers: {subject: storage, route: diffuse}
activities:
  area: {unit: ha, label: {es: Superficie del parque, eu: Parkearen azalera}}
  coal: {unit: t, label: {es: Carbón, eu: Ikatza}}
columns:
  PM10: {}
  TSP: {notes: [no-total-dust]}
rows:
  - {id: by-area, label: {es: Por superficie, eu: Azaleraren arabera}, unit: t/ha/year, cells: {PM10: 4.1, TSP: unavailable}}
  - {id: by-mass, label: {es: Por tonelada, eu: Tonako}, unit: g/t, covers: {subject: handling}, cells: {PM10: 3, TSP: unavailable}}
notes:
  two-bases:
    warn: true
    es: La guía pone los dos factores del carbón bajo «almacenamiento», sin decir si se suman. En sus tablas 10 y 11, el de superficie es del acopio y el de toneladas, del manejo.
    eu: Gidak «biltegiratzea» izenburupean jartzen ditu ikatzaren bi faktoreak, batzen diren esan gabe. 10. eta 11. tauletan, azalerakoa pilari dagokio, eta tonakoa, materiala maneiatzeari.
  no-total-dust:
    es: La guía solo da PM10. Las partículas totales son al menos esas, y esta fuente figura como ausente de su suma.
    eu: Gidak PM10 bakarrik ematen du. Guztizko partikulak gutxienez horrenbeste dira, eta haien baturan iturri hau falta dela adierazten da.
