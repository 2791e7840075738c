case 24.301 5.3.7 The emergency numbers of an accept go to the user

needs emergency
use registered
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
send raw 0749003404030119f1
observe payload emergency-numbers 0x030119f1
