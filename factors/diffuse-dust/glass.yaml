title: {es: Manejo de materias primas del vidrio, eu: Beiraren lehengaiak maneiatzea}
source: {section: "6", table: "7"}
heading: {es: Producto, eu: Produktua}
unit: kg/t
abatement: true
# Section 5 calls the dust of handling glass's raw materials diffuse.
covers: {subject: handling, route: diffuse}
activities:
  glass: {unit: t, usual: production, label: {es: Vidrio fundido, eu: Urtutako beira}}
columns:
  PM10: {}
  TSP: {notes: [no-total-dust]}
rows:
  - {id: container, label: {es: Vidrio hueco, eu: Beira hutsa}, cells: {PM10: 0.086, TSP: unavailable}}
  - {id: flat, label: {es: Vidrio plano, eu: Beira laua}, cells: {PM10: 0.14, TSP: unavailable}}
notes:
  capacity:
    es: La capacidad de fusión se expresa en toneladas fundidas al día. Para la emisión anual, usa las de todo el año.
    eu: Urtzeko ahalmena egunean urtutako tonatan adierazten da. Urteko emisiorako, erabili urte osoko tonak.
  no-total-dust:
    es: La guía solo da PM10. Las partículas totales son al menos esas, y esta fuente figura como ausente de su suma.
    eu: Gidak PM10 bakarrik ematen du. Guztizko partikulak gutxienez horrenbeste dira, eta haien baturan iturri hau falta dela adierazten da.
