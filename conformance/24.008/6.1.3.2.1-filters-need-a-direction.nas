case 24.008 6.1.3.2.1 In mode MS/NW the MS sends no filter without a direction

cell A utran rai=RAI-1
use pdp-context on A
user allocate-bearer 5 tft=0x21010a023011
observe refused allocate-bearer invalid
user allocate-bearer 5 tft=0x21310a023011
expect ACTIVATE-SECONDARY-PDP-CONTEXT-REQUEST
