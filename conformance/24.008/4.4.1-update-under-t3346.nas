case 24.008 4.4.1 e In mode I, MM updates in a new routing area while T3346 holds GMM back

ue mode=cs-ps
cell A utran rai=RAI-1 nmo=1
cell B utran rai=RAI-4 nmo=1
use gprs-registered on A
user connect
expect GMM:SERVICE-REQUEST
send GMM:SERVICE-REJECT cause=22 t3346=10min
release
cells A=off B=serving
expect LOCATION-UPDATING-REQUEST on B location-updating-type=normal
