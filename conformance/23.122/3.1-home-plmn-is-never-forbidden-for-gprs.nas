case 23.122 3.1 The home PLMN is never listed as forbidden for GPRS, and keeps its circuit services

variant eps
variant gprs

if eps
    use attaching on A
    use secure
else
    ue mode=cs-ps
    cell A utran rai=RAI-1 nmo=1
    use gprs-attaching on A
    use gprs-secure
end
1  send ATTACH-REJECT cause=14
   check forbidden-plmns-for-gprs=none
if gprs
    expect LOCATION-UPDATING-REQUEST on A
    release ps
    use cs-accept-update
    release cs
    check cs-status=home gprs-status=denied
else
    release
end
2  expect ATTACH-REQUEST on A after 2h from 1     # our choice: twice the search period
