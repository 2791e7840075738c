case 24.301 5.5.1.1 In limited service, no emergency attach is tried on a cell that takes none

variant deregistered
variant registered

usim forbidden-plmns=001-02
cell G ims-emergency=no
if registered
    use registered
    cells A=off G=serving
else
    cells G=serving
    power on
end
user connect emergency=yes
observe refused connect
silence
if registered
    check emm=REGISTERED.LIMITED-SERVICE bearers=5
end
