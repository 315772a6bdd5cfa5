// The finite-channel paper's mesh, for examples/microtube.toml. The paper meshes in (z, r), with z = x/L, at size 1e-2,
// and at 2e-4 on the heated wall and on the cross-sections z = 0 and z = 1. So does this file, which then stretches z to x.
//   gmsh -parse_and_exit finite-channel.geo        writes finite-channel.msh
DefineConstant[ heated = 100, coarse = 1e-2, fine = 2e-4, growth = 0.4 ];

For i In {0:3}
  Point(1 + i) = {i - 1, 0, 0};
  Point(5 + i) = {i - 1, 1, 0};
  Line(1 + i) = {1 + i, 5 + i};
EndFor
For i In {0:2}
  Line(5 + i) = {1 + i, 2 + i};
  Line(8 + i) = {5 + i, 6 + i};
EndFor
For i In {0:2}
  Curve Loop(1 + i) = {5 + i, 2 + i, -(8 + i), -(1 + i)};
  Plane Surface(1 + i) = {1 + i};
EndFor

Physical Curve("inlet") = {1};
Physical Curve("outlet") = {4};
Physical Curve("axis") = {5:7};
Physical Curve("heated wall") = {9};
Physical Curve("outer wall") = {8, 10};
Physical Surface("fluid") = {1:3};

// The size grows with the distance to the nearest of the three fine lines.
Field[1] = MathEval;
Field[1].F = Sprintf("Min(%g, %g + %g * Min(Min(Abs(x), Abs(x - 1)), Max(Abs(x - 0.5) - 0.5, 1 - y)))", coarse, fine, growth);
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.MeshSizeFromPoints = 0;
Mesh 2;

// Transforming a view of the mesh moves the mesh's own nodes.
Plugin(NewView).Run;
Plugin(Transform).A11 = heated;
Plugin(Transform).Run;
Save "finite-channel.msh";
