"Fábrica de pasta Kraft": "Kraft orearen fabrika"
"Proceso Kraft": "Kraft prozesua"
"Caldera de recuperación: partículas medidas": "Berreskuratze-galdara: neurtutako partikulak"
"Tanque de disolución: partículas medidas": "Disoluzio-tanga: neurtutako partikulak"
"Caldera de cortezas": "Azalen galdara"
Muestreo del ejemplo de la guía, que no cita su norma: Gidako adibideko laginketa; gidak ez du araua aipatzen
