case 24.008 10.5.1.6 A device's classmark is sent as given, but on GERAN always with a power class

variant utran rat=utran given=5f58a6 first=0x5f second=0x5f58a6
variant geran rat=geran given=5f58a6 first=0x5b second=absent
variant class-5 rat=geran given=5c58a6 first=0x5c second=absent
ue mode=cs classmark-2=$given
cell A $rat rai=RAI-1
cells A=serving
power on
expect LOCATION-UPDATING-REQUEST mobile-station-classmark=$first
    mobile-station-classmark-for-umts=$second
