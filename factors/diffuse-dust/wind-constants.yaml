title: {es: Constantes del viento junto al suelo, eu: Lur ondoko haizearen konstanteak}
source: {section: "3"}
heading: {es: Constante, eu: Konstantea}
columns:
  value: {label: {es: Valor, eu: Balioa}}
rows:
  - {id: karman, label: {es: Constante del perfil, eu: Profilaren konstantea}, cells: {value: {value: 0.41, notes: [karman]}}}
  - group: {es: Forma simplificada, eu: Forma sinplifikatua}
  - {id: friction-ratio, label: {es: Cociente entre la velocidad de fricción y la racha, eu: Marruskadura-abiaduraren eta haize-boladaren arteko zatidura}, cells: {value: {value: 0.053, notes: [karman]}}}
  - {id: height, label: {es: Altura de la medida, eu: Neurketaren altuera}, cells: {value: {value: 10, unit: m}}}
  - {id: roughness, label: {es: Rugosidad supuesta, eu: Suposatutako zimurdura}, cells: {value: {value: 0.5, unit: cm}}}
corrections:
  karman:
    status: confirmed
    printed: "0,41; 0.053"
    text:
      es: El perfil de viento usa 0,41, mientras que el coeficiente de la forma simplificada sale de 0,40. Cada ecuación se aplica como está impresa, y difieren en torno a un 2 %.
      eu: Haize-profilak 0,41 erabiltzen du; forma sinplifikatuaren koefizientea, berriz, 0,40 baliotik ateratzen da. Ekuazio bakoitza gidan dagoen bezala aplikatzen da, eta % 2 inguruko aldea dute.
