case 24.301 7.4 A second accept is answered again only if it repeats the GUTI of the first

variant attach procedure=ATTACH
variant update procedure=TRACKING-AREA-UPDATE

if attach
    use attaching
    use secure
else
    use registered
    cells A=off B=serving
    expect TRACKING-AREA-UPDATE-REQUEST
end
repeat 2
    send ${procedure}-ACCEPT guti=GUTI-2
    expect ${procedure}-COMPLETE
end
send ${procedure}-ACCEPT guti=GUTI-3
expect EMM-STATUS cause=98
check guti=GUTI-2
