// A rounded slot of water in copper, far from the origin.
SetFactory("OpenCASCADE");
Rectangle(1)={10.1,5.3,0,0.4,0.2,0.06};
Rectangle(2)={10,5,0,0.7,0.6};
BooleanFragments{Surface{1,2};Delete;}{}
Physical Surface("water")={1}; Physical Surface("copper")={2};
Physical Curve("heater")=Curve In BoundingBox{9.9,4.99,-1,11,5.01,1};
Mesh.MeshSizeMax=0.09;Mesh.ElementOrder=2;Mesh.MeshSizeFromCurvature=12;
