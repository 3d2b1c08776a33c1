title: {es: "Mejores técnicas disponibles en puertos y su reducción (HADA, 2005)", eu: "Portuetako teknika erabilgarri onenak eta haien murrizketa (HADA, 2005)"}
source: {section: "10", table: "20"}
heading: {es: Medida, eu: Neurria}
columns:
  efficiency: {unit: "%", label: {es: Reducción, eu: Murrizketa}}
rows:
  - group: {es: Carga y descarga discontinuas, eu: Karga eta deskarga etenak}
  - {id: grab, label: {es: Cucharas, eu: Zaliak}, cells: {efficiency: 0}}
  - {id: grab-mist, label: {es: Cucharas con atmósfera húmeda captadora, eu: "Zaliak, hautsa hartzen duen atmosfera hezearekin"}, cells: {efficiency: 30}}
  - group: {es: Carga y descarga continuas, eu: Karga eta deskarga jarraituak}
  - {id: cascade-chute, label: Cleveland Cascade, notes: [continuous, nearly], cells: {efficiency: 100}}
  - {id: vacuum-pipe, label: {es: Tubo de vacío, eu: Huts-hodia}, notes: [continuous, nearly], cells: {efficiency: 100}}
  - group: {es: Transporte interior por cinta, eu: Barneko garraioa zintaz}
  - {id: open-belt, label: {es: Cintas abiertas, eu: Zinta irekiak}, cells: {efficiency: 0}}
  - {id: closed-belt, label: {es: Cintas capotadas o cerradas, eu: Zinta kapotadunak edo itxiak}, notes: [nearly], cells: {efficiency: 100}}
  - group: {es: Transporte exterior en camión o tren, eu: Kanpoko garraioa kamioiz edo trenez}
  - {id: port-wheel-wash, keys: {acts_on: roads}, label: {es: Con lavado de ruedas o riego, eu: Gurpil-garbiketarekin edo ureztatzearekin}, notes: [what-is-watered], cells: {efficiency: 70}}
  - {id: no-wheel-wash, label: {es: Sin lavado de ruedas ni riego, eu: Ez gurpil-garbiketarik ez ureztatzerik}, cells: {efficiency: 0}}
  - group: {es: Acopios al aire libre, eu: Aire zabaleko pilak}
  - {id: port-windbreak, keys: {acts_on: piles}, label: {es: Cortavientos, eu: Haize-babesak}, cells: {efficiency: 70}}
  - {id: port-watering, keys: {acts_on: piles}, label: {es: Riego, eu: Ureztatzea}, cells: {efficiency: 70}}
notes:
  nearly:
    warn: true
    es: La tabla da una reducción total, pero el texto de la guía dice «casi» total. La emisión real será pequeña, no nula.
    eu: Taulak erabateko murrizketa ematen du, baina gidaren testuak «ia» erabatekoa dela dio. Benetako emisioa txikia izango da, ez zero.
  what-is-watered:
    warn: true
    es: La tabla no aclara si lo que se riega son las ruedas o el vial. Si solo riegas el vial, justifica que le corresponde esta reducción.
    eu: Taulak ez du argitzen zer ureztatzen den, gurpilak ala errepidea. Errepidea bakarrik ureztatzen baduzu, justifikatu murrizketa hori dagokiola.
corrections:
  continuous:
    status: confirmed
    printed: {es: Sistema etenak (sistemas discontinuos), eu: Sistema etenak}
    text:
      es: La tabla 20 llama discontinuos a los dos grupos de sistemas de carga. El segundo es el de los continuos, como explica el texto.
      eu: 20. taulak etenak deitzen die kargatzeko bi sistema multzoei. Bigarren multzoa sistema jarraituek osatzen dute, testuak azaltzen duenez.
