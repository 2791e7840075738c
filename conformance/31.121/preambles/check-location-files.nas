# EF LOCI and EF PSLOCI, as far as the mode uses them: updated, with this identity and PLMN.
param mode id plmn
param mode in cs ps cs-ps
if $mode=cs|cs-ps
    check usim.ef-loci="$id $plmn xxxx xx 00"
end
if $mode=ps|cs-ps
    check usim.ef-psloci="$id xxxxxx $plmn xxxx xx 00"
end
