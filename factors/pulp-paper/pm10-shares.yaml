title: {es: Parte de las partículas filtrables que es PM10, eu: Partikula iragazgarrien zer zati den PM10}
source: {section: "4.1", table: "3"}
heading: {es: Corriente, eu: Korrontea}
unit: "%"
columns:
  PM10: {}
  PM6: {label: PM6, notes: [finer]}
  PM2.5: {notes: [finer]}
rows:
  - group: {es: Caldera de recuperación, eu: Berreskuratze-galdara}
  - id: recovery-direct-uncontrolled
    label: {es: "Contacto directo, sin depuración", eu: "Zuzeneko kontaktua, arazketarik gabe"}
    cells: {PM10: 93.5}
  - id: recovery-direct-precipitator
    label: {es: "Contacto directo, con electrofiltro", eu: "Zuzeneko kontaktua, elektroiragazkiarekin"}
    cells: {PM10: unavailable, PM6: 68.2}
  - id: recovery-indirect-uncontrolled
    label: {es: "Sin contacto directo, sin depuración", eu: "Zuzeneko kontakturik gabe, arazketarik gabe"}
    cells: {PM10: unavailable, PM2.5: 78.0}
  - id: recovery-indirect-precipitator
    label: {es: "Sin contacto directo, con electrofiltro", eu: "Zuzeneko kontakturik gabe, elektroiragazkiarekin"}
    cells: {PM10: 74.8}
  - group: {es: Horno de cal, eu: Kare-labea}
  - {id: kiln-uncontrolled, label: {es: Sin depuración, eu: Arazketarik gabe}, cells: {PM10: 16.8}}
  - {id: kiln-venturi, label: {es: Con lavador Venturi, eu: Venturi garbigailuarekin}, cells: {PM10: 98.3}}
  - {id: kiln-precipitator, label: {es: Con electrofiltro, eu: Elektroiragazkiarekin}, cells: {PM10: 88.5}}
  - group: {es: Tanque de disolución, eu: Disoluzio-tanga}
  - {id: tank-uncontrolled, label: {es: Sin depuración, eu: Arazketarik gabe}, cells: {PM10: 88.5}}
  - {id: tank-venturi, label: {es: Con lavador Venturi, eu: Venturi garbigailuarekin}, cells: {PM10: 89.5}}
notes:
  finer:
    es: Son fracciones más finas, que la guía da donde falta la de PM10. No sirven como PM10.
    eu: Frakzio finagoak dira; gidak PM10 frakzioa falta denean ematen ditu. Ez dute PM10 gisa balio.
  origin: {es: "La guía los toma de EPA AP-42, de 1990.", eu: Gidak 1990eko EPA AP-42 dokumentutik hartzen ditu.}
