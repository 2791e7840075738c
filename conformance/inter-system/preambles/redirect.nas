# The network ends the LTE connection and sends the UE to another cell.
param cell=U
together
    release
    cells A=off $cell=serving
end
