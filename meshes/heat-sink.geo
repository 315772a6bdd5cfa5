// One cell of a heat sink with a cover, in micrometres: gmsh -2 heat-sink.geo
SetFactory("OpenCASCADE");
Mesh.MeshSizeMin = 200;
Mesh.MeshSizeMax = 200;
Rectangle(1) = {100, 200, 0, 200, 400};
Rectangle(2) = {0, 0, 0, 400, 600};
Rectangle(3) = {0, 600, 0, 400, 100};
BooleanDifference(4) = {Surface{2}; Delete;}{Surface{1};};
// The fluid and the solids must share their nodes.
BooleanFragments{Surface{1, 3, 4}; Delete;}{}
Physical Surface("fluid") = {1};
Physical Surface("silicon") = {4};
Physical Surface("cover") = {3};
Physical Curve("heated") = Curve In BoundingBox{-1, -1, -1, 401, 1, 1};
Physical Curve("top") = Curve In BoundingBox{-1, 699, -1, 401, 701, 1};
