case 24.301 5.3.1.1 The radio gets the S-TMSI, the registered MME, or for load balancing neither

use registered
user data
observe establishment granted mo-data originating-calls stmsi
expect SERVICE-REQUEST
bearers
release load-balancing
observe establishment granted mo-signalling originating-signalling no-identity
expect TRACKING-AREA-UPDATE-REQUEST eps-update-type=ta-updating
send TRACKING-AREA-UPDATE-ACCEPT
release
cells A=off B=serving
observe establishment granted mo-signalling originating-signalling registered-mme
expect TRACKING-AREA-UPDATE-REQUEST
