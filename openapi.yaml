openapi: 3.1.0
info:
  title: Punctual
  version: 1.2.0
  summary: The ideals of the local ring of a singularity, and its punctual Hilbert schemes.
  description: |
    A ring is a subring of k[[t]], named by a numerical semigroup Γ or by a parametrisation. The
    orders of an ideal form an *order set* S ⊂ Γ, whose *complement* in Γ has τ elements, the
    ideal's codimension. A *level* is all order sets of one τ, and the *stratum* of S is the set of
    ideals with those orders. Arithmetic is exact, over Q; emptiness, dimensions and classes are
    over the algebraic closure.

    Under `/singularities/` a ring is k[[x,y,…]] modulo any equations. An order is then a monomial,
    Γ is the *standard* monomials, which lead no element of the equations' ideal, and a complement
    is a *staircase*. In JSON a monomial is its list of exponents.

    - The same request always gives the same bytes, by GET or POST and however the ring is spelled.
    - Every GET route answers HEAD too, and every path answers OPTIONS as `/` does.
    - A list in a query string is one parameter with commas, and a plus sign there is `%2B`.
    - A POST body is read as JSON whatever its content type. Besides what its schema shows, a list
      may be the query's string, a number may be `"6"` or `6.0`, and a null counts as left out.
    - Errors are RFC 9457 problem details with a stable `code`.
servers:
  - url: /
    description: The server that this file came from, under its base path if it has one
security: []
tags:
  - { name: Rings, description: Invariants of a ring. }
  - { name: Levels, description: The order sets and strata of one codimension. }
  - { name: Ideals, description: One given ideal. }
  - { name: Geometry, description: "Classes in the Grothendieck ring of varieties, and knots." }
  - { name: Families, description: Every ring of a kind with a given δ. }
  - { name: Service, description: The server itself. }

paths:
  /semigroups/{semigroup}:
    parameters: [{ $ref: "#/components/parameters/Semigroup" }]
    get:
      operationId: getSemigroupFacts
      summary: The semigroup of the ring and its invariants
      tags: [Rings]
      parameters: &factsParameters
        - $ref: "#/components/parameters/RingFields"
        - $ref: "#/components/parameters/RecordFormat"
        - $ref: "#/components/parameters/IfNoneMatch"
      responses: &factsResponses
        "200": { $ref: "#/components/responses/RingFacts" }
        "304": { $ref: "#/components/responses/NotModified" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "404": { $ref: "#/components/responses/NotFound" }
        "405": { $ref: "#/components/responses/MethodNotAllowed" }
        "414": { $ref: "#/components/responses/UrlTooLong" }
        "422": { $ref: "#/components/responses/Unprocessable" }
        "431": { $ref: "#/components/responses/HeadersTooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /semigroups/{semigroup}/orders:
    parameters: [{ $ref: "#/components/parameters/Semigroup" }]
    get:
      operationId: getSemigroupOrders
      summary: A page of order sets
      tags: [Levels]
      parameters: &ordersParameters
        - $ref: "#/components/parameters/Tau"
        - $ref: "#/components/parameters/Offset"
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Index"
        - $ref: "#/components/parameters/OrderSet"
        - $ref: "#/components/parameters/OrderFields"
        - $ref: "#/components/parameters/Notation"
        - $ref: "#/components/parameters/Basis"
        - $ref: "#/components/parameters/Names"
        - $ref: "#/components/parameters/Format"
        - $ref: "#/components/parameters/IfNoneMatch"
      responses: &ordersResponses
        "200": { $ref: "#/components/responses/OrdersPage" }
        "304": { $ref: "#/components/responses/NotModified" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "404": { $ref: "#/components/responses/NotFound" }
        "405": { $ref: "#/components/responses/MethodNotAllowed" }
        "414": { $ref: "#/components/responses/UrlTooLong" }
        "422": { $ref: "#/components/responses/Unprocessable" }
        "431": { $ref: "#/components/responses/HeadersTooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /semigroups/{semigroup}/ideals:
    parameters: [{ $ref: "#/components/parameters/Semigroup" }]
    get:
      operationId: getSemigroupIdeals
      summary: A page of strata with their generators in normal form
      tags: [Levels]
      parameters: &idealsParameters
        - $ref: "#/components/parameters/Tau"
        - $ref: "#/components/parameters/Offset"
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Index"
        - $ref: "#/components/parameters/OrderSet"
        - $ref: "#/components/parameters/Status"
        - $ref: "#/components/parameters/Dimension"
        - $ref: "#/components/parameters/IdealFields"
        - $ref: "#/components/parameters/Notation"
        - $ref: "#/components/parameters/Basis"
        - $ref: "#/components/parameters/Names"
        - $ref: "#/components/parameters/GeneratorsIn"
        - $ref: "#/components/parameters/Format"
        - $ref: "#/components/parameters/IfNoneMatch"
      responses: &idealsResponses
        "200": { $ref: "#/components/responses/IdealsPage" }
        "304": { $ref: "#/components/responses/NotModified" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "404": { $ref: "#/components/responses/NotFound" }
        "405": { $ref: "#/components/responses/MethodNotAllowed" }
        "414": { $ref: "#/components/responses/UrlTooLong" }
        "422": { $ref: "#/components/responses/Unprocessable" }
        "431": { $ref: "#/components/responses/HeadersTooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /semigroups/{semigroup}/conditions:
    parameters: [{ $ref: "#/components/parameters/Semigroup" }]
    get:
      operationId: getSemigroupConditions
      summary: A page of strata with their conditions H
      tags: [Levels]
      parameters: &conditionsParameters
        - $ref: "#/components/parameters/Tau"
        - $ref: "#/components/parameters/Offset"
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Index"
        - $ref: "#/components/parameters/OrderSet"
        - $ref: "#/components/parameters/Status"
        - $ref: "#/components/parameters/Dimension"
        - $ref: "#/components/parameters/ConditionFields"
        - $ref: "#/components/parameters/Notation"
        - $ref: "#/components/parameters/Basis"
        - $ref: "#/components/parameters/Equations"
        - $ref: "#/components/parameters/Names"
        - $ref: "#/components/parameters/Format"
        - $ref: "#/components/parameters/IfNoneMatch"
      responses: &conditionsResponses
        "200": { $ref: "#/components/responses/ConditionsPage" }
        "304": { $ref: "#/components/responses/NotModified" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "404": { $ref: "#/components/responses/NotFound" }
        "405": { $ref: "#/components/responses/MethodNotAllowed" }
        "414": { $ref: "#/components/responses/UrlTooLong" }
        "422": { $ref: "#/components/responses/Unprocessable" }
        "431": { $ref: "#/components/responses/HeadersTooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /semigroups/{semigroup}/classify:
    parameters: [{ $ref: "#/components/parameters/Semigroup" }]
    get:
      operationId: getSemigroupClassification
      summary: The stratum and normal form of one ideal
      tags: [Ideals]
      parameters: &classifyParameters
        - $ref: "#/components/parameters/Ideal"
        - $ref: "#/components/parameters/ClassifyFields"
        - $ref: "#/components/parameters/GeneratorsIn"
        - $ref: "#/components/parameters/Notation"
        - $ref: "#/components/parameters/RecordFormat"
        - $ref: "#/components/parameters/IfNoneMatch"
      responses: &classifyResponses
        "200": { $ref: "#/components/responses/Classification" }
        "304": { $ref: "#/components/responses/NotModified" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "404": { $ref: "#/components/responses/NotFound" }
        "405": { $ref: "#/components/responses/MethodNotAllowed" }
        "414": { $ref: "#/components/responses/UrlTooLong" }
        "422": { $ref: "#/components/responses/Unprocessable" }
        "431": { $ref: "#/components/responses/HeadersTooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /semigroups/{semigroup}/hilbert:
    parameters: [{ $ref: "#/components/parameters/Semigroup" }]
    get:
      operationId: getSemigroupHilbert
      summary: The class of a punctual Hilbert scheme, or of a range of them
      tags: [Geometry]
      parameters: &hilbertParameters
        - $ref: "#/components/parameters/RequiredTau"
        - $ref: "#/components/parameters/HilbertFields"
        - $ref: "#/components/parameters/Notation"
        - $ref: "#/components/parameters/LevelsFormat"
        - $ref: "#/components/parameters/IfNoneMatch"
      responses: &hilbertResponses
        "200": { $ref: "#/components/responses/Hilbert" }
        "304": { $ref: "#/components/responses/NotModified" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "404": { $ref: "#/components/responses/NotFound" }
        "405": { $ref: "#/components/responses/MethodNotAllowed" }
        "414": { $ref: "#/components/responses/UrlTooLong" }
        "422": { $ref: "#/components/responses/Unprocessable" }
        "431": { $ref: "#/components/responses/HeadersTooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /semigroups/{semigroup}/zeta:
    parameters: [{ $ref: "#/components/parameters/Semigroup" }]
    get:
      operationId: getSemigroupZeta
      summary: The class of every level, and the zeta function
      tags: [Geometry]
      parameters: &zetaParameters
        - $ref: "#/components/parameters/ZetaFields"
        - $ref: "#/components/parameters/Notation"
        - $ref: "#/components/parameters/LevelsFormat"
        - $ref: "#/components/parameters/IfNoneMatch"
      responses: &zetaResponses
        "200": { $ref: "#/components/responses/Zeta" }
        "304": { $ref: "#/components/responses/NotModified" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "404": { $ref: "#/components/responses/NotFound" }
        "405": { $ref: "#/components/responses/MethodNotAllowed" }
        "414": { $ref: "#/components/responses/UrlTooLong" }
        "422": { $ref: "#/components/responses/Unprocessable" }
        "431": { $ref: "#/components/responses/HeadersTooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /semigroups/{semigroup}/knot:
    parameters: [{ $ref: "#/components/parameters/Semigroup" }]
    get:
      operationId: getSemigroupKnot
      summary: The knot of a plane branch, and its polynomials
      tags: [Geometry]
      parameters: &knotParameters
        - $ref: "#/components/parameters/KnotFields"
        - $ref: "#/components/parameters/Notation"
        - $ref: "#/components/parameters/RecordFormat"
        - $ref: "#/components/parameters/IfNoneMatch"
      responses: &knotResponses
        "200": { $ref: "#/components/responses/Knot" }
        "304": { $ref: "#/components/responses/NotModified" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "404": { $ref: "#/components/responses/NotFound" }
        "405": { $ref: "#/components/responses/MethodNotAllowed" }
        "414": { $ref: "#/components/responses/UrlTooLong" }
        "422": { $ref: "#/components/responses/Unprocessable" }
        "431": { $ref: "#/components/responses/HeadersTooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /curves/{curve}:
    parameters: [{ $ref: "#/components/parameters/Curve" }]
    get:
      operationId: getCurveFacts
      summary: The semigroup of the ring and its invariants
      tags: [Rings]
      parameters: *factsParameters
      responses: *factsResponses

  /curves/{curve}/orders:
    parameters: [{ $ref: "#/components/parameters/Curve" }]
    get:
      operationId: getCurveOrders
      summary: A page of order sets
      tags: [Levels]
      parameters: *ordersParameters
      responses: *ordersResponses

  /curves/{curve}/ideals:
    parameters: [{ $ref: "#/components/parameters/Curve" }]
    get:
      operationId: getCurveIdeals
      summary: A page of strata with their generators in normal form
      tags: [Levels]
      parameters: *idealsParameters
      responses: *idealsResponses

  /curves/{curve}/conditions:
    parameters: [{ $ref: "#/components/parameters/Curve" }]
    get:
      operationId: getCurveConditions
      summary: A page of strata with their conditions H
      tags: [Levels]
      parameters: *conditionsParameters
      responses: *conditionsResponses

  /curves/{curve}/classify:
    parameters: [{ $ref: "#/components/parameters/Curve" }]
    get:
      operationId: getCurveClassification
      summary: The stratum and normal form of one ideal
      tags: [Ideals]
      parameters: *classifyParameters
      responses: *classifyResponses

  /curves/{curve}/hilbert:
    parameters: [{ $ref: "#/components/parameters/Curve" }]
    get:
      operationId: getCurveHilbert
      summary: The class of a punctual Hilbert scheme, or of a range of them
      tags: [Geometry]
      parameters: *hilbertParameters
      responses: *hilbertResponses

  /curves/{curve}/zeta:
    parameters: [{ $ref: "#/components/parameters/Curve" }]
    get:
      operationId: getCurveZeta
      summary: The class of every level, and the zeta function
      tags: [Geometry]
      parameters: *zetaParameters
      responses: *zetaResponses

  /curves/{curve}/knot:
    parameters: [{ $ref: "#/components/parameters/Curve" }]
    get:
      operationId: getCurveKnot
      summary: The knot of a plane branch, and its polynomials
      tags: [Geometry]
      parameters: *knotParameters
      responses: *knotResponses

  /singularities/{singularity}:
    parameters: [{ $ref: "#/components/parameters/Singularity" }]
    get:
      operationId: getSingularityFacts
      summary: The equations of the ring and its invariants
      tags: [Rings]
      parameters:
        - $ref: "#/components/parameters/SingularityFields"
        - $ref: "#/components/parameters/RecordFormat"
        - $ref: "#/components/parameters/IfNoneMatch"
      responses:
        "200": { $ref: "#/components/responses/SingularityFacts" }
        "304": { $ref: "#/components/responses/NotModified" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "404": { $ref: "#/components/responses/NotFound" }
        "405": { $ref: "#/components/responses/MethodNotAllowed" }
        "414": { $ref: "#/components/responses/UrlTooLong" }
        "422": { $ref: "#/components/responses/Unprocessable" }
        "431": { $ref: "#/components/responses/HeadersTooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /singularities/{singularity}/orders:
    parameters: [{ $ref: "#/components/parameters/Singularity" }]
    get:
      operationId: getSingularityOrders
      summary: A page of order sets
      tags: [Levels]
      parameters: *ordersParameters
      responses: *ordersResponses

  /singularities/{singularity}/ideals:
    parameters: [{ $ref: "#/components/parameters/Singularity" }]
    get:
      operationId: getSingularityIdeals
      summary: A page of strata with their generators in normal form
      tags: [Levels]
      parameters: *idealsParameters
      responses: *idealsResponses

  /singularities/{singularity}/conditions:
    parameters: [{ $ref: "#/components/parameters/Singularity" }]
    get:
      operationId: getSingularityConditions
      summary: A page of strata with their conditions H
      tags: [Levels]
      parameters: *conditionsParameters
      responses: *conditionsResponses

  /singularities/{singularity}/classify:
    parameters: [{ $ref: "#/components/parameters/Singularity" }]
    get:
      operationId: getSingularityClassification
      summary: The stratum and normal form of one ideal
      tags: [Ideals]
      parameters: *classifyParameters
      responses: *classifyResponses

  /singularities/{singularity}/hilbert:
    parameters: [{ $ref: "#/components/parameters/Singularity" }]
    get:
      operationId: getSingularityHilbert
      summary: The class of a punctual Hilbert scheme, or of a range of them
      tags: [Geometry]
      parameters: *hilbertParameters
      responses: *hilbertResponses

  /singularities/{singularity}/zeta:
    parameters: [{ $ref: "#/components/parameters/Singularity" }]
    get:
      operationId: getSingularityZeta
      summary: The class of every level, and the zeta function
      tags: [Geometry]
      description: &planeOnly Any ring but a reduced plane curve gets `not_plane` or `not_reduced`.
      parameters: *zetaParameters
      responses: *zetaResponses

  /singularities/{singularity}/knot:
    parameters: [{ $ref: "#/components/parameters/Singularity" }]
    get:
      operationId: getSingularityKnot
      summary: The link of a plane curve, and its polynomials
      tags: [Geometry]
      description: *planeOnly
      parameters: *knotParameters
      responses: *knotResponses

  /orders:
    post:
      operationId: postOrders
      summary: A page of order sets
      tags: [Levels]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/OrdersRequest" }
            example: { semigroup: [3, 4], tau: 6, limit: 2 }
      responses:
        "200": { $ref: "#/components/responses/OrdersPage" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "404": { $ref: "#/components/responses/NotFound" }
        "405": { $ref: "#/components/responses/MethodNotAllowed" }
        "413": { $ref: "#/components/responses/BodyTooLarge" }
        "414": { $ref: "#/components/responses/UrlTooLong" }
        "422": { $ref: "#/components/responses/Unprocessable" }
        "431": { $ref: "#/components/responses/HeadersTooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /ideals:
    post:
      operationId: postIdeals
      summary: A page of strata with their generators in normal form
      tags: [Levels]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/IdealsRequest" }
            example: { curve: [t^4, t^6+t^7], tau: 2, notation: [text] }
      responses:
        "200": { $ref: "#/components/responses/IdealsPage" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "404": { $ref: "#/components/responses/NotFound" }
        "405": { $ref: "#/components/responses/MethodNotAllowed" }
        "413": { $ref: "#/components/responses/BodyTooLarge" }
        "414": { $ref: "#/components/responses/UrlTooLong" }
        "422": { $ref: "#/components/responses/Unprocessable" }
        "431": { $ref: "#/components/responses/HeadersTooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /conditions:
    post:
      operationId: postConditions
      summary: A page of strata with their conditions H
      tags: [Levels]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ConditionsRequest" }
            example: { semigroup: [3, 4], tau: 6, index: 5 }
      responses:
        "200": { $ref: "#/components/responses/ConditionsPage" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "404": { $ref: "#/components/responses/NotFound" }
        "405": { $ref: "#/components/responses/MethodNotAllowed" }
        "413": { $ref: "#/components/responses/BodyTooLarge" }
        "414": { $ref: "#/components/responses/UrlTooLong" }
        "422": { $ref: "#/components/responses/Unprocessable" }
        "431": { $ref: "#/components/responses/HeadersTooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /classify:
    post:
      operationId: postClassification
      summary: The stratum and normal form of one ideal
      tags: [Ideals]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ClassifyRequest" }
            example: { semigroup: [3, 4], ideal: [x^2 + 2xy - y^2/3] }
      responses:
        "200": { $ref: "#/components/responses/Classification" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "405": { $ref: "#/components/responses/MethodNotAllowed" }
        "413": { $ref: "#/components/responses/BodyTooLarge" }
        "414": { $ref: "#/components/responses/UrlTooLong" }
        "422": { $ref: "#/components/responses/Unprocessable" }
        "431": { $ref: "#/components/responses/HeadersTooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /hilbert:
    post:
      operationId: postHilbert
      summary: The class of a punctual Hilbert scheme, or of a range of them
      tags: [Geometry]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/HilbertRequest" }
            example: { semigroup: E6, tau: 6 }
      responses:
        "200": { $ref: "#/components/responses/Hilbert" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "405": { $ref: "#/components/responses/MethodNotAllowed" }
        "413": { $ref: "#/components/responses/BodyTooLarge" }
        "414": { $ref: "#/components/responses/UrlTooLong" }
        "422": { $ref: "#/components/responses/Unprocessable" }
        "431": { $ref: "#/components/responses/HeadersTooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /zeta:
    post:
      operationId: postZeta
      summary: The class of every level, and the zeta function
      tags: [Geometry]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ZetaRequest" }
            example: { curve: [t^2, t^3] }
      responses:
        "200": { $ref: "#/components/responses/Zeta" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "405": { $ref: "#/components/responses/MethodNotAllowed" }
        "413": { $ref: "#/components/responses/BodyTooLarge" }
        "414": { $ref: "#/components/responses/UrlTooLong" }
        "422": { $ref: "#/components/responses/Unprocessable" }
        "431": { $ref: "#/components/responses/HeadersTooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /knot:
    post:
      operationId: postKnot
      summary: The knot of a plane branch, and its polynomials
      tags: [Geometry]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/KnotRequest" }
            example: { curve: [t^4, t^6+t^7], fields: [cable_pairs, homfly] }
      responses:
        "200": { $ref: "#/components/responses/Knot" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "405": { $ref: "#/components/responses/MethodNotAllowed" }
        "413": { $ref: "#/components/responses/BodyTooLarge" }
        "414": { $ref: "#/components/responses/UrlTooLong" }
        "422": { $ref: "#/components/responses/Unprocessable" }
        "431": { $ref: "#/components/responses/HeadersTooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /branches:
    get:
      operationId: getBranches
      summary: A page of plane branches, one for each Puiseux characteristic
      tags: [Families]
      parameters:
        - $ref: "#/components/parameters/Delta"
        - $ref: "#/components/parameters/Multiplicity"
        - $ref: "#/components/parameters/Offset"
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/BranchFields"
        - $ref: "#/components/parameters/FamilyFormat"
        - $ref: "#/components/parameters/IfNoneMatch"
      responses:
        "200": { $ref: "#/components/responses/BranchesPage" }
        "304": { $ref: "#/components/responses/NotModified" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "405": { $ref: "#/components/responses/MethodNotAllowed" }
        "414": { $ref: "#/components/responses/UrlTooLong" }
        "422": { $ref: "#/components/responses/Unprocessable" }
        "431": { $ref: "#/components/responses/HeadersTooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /semigroups:
    get:
      operationId: getSemigroups
      summary: A page of numerical semigroups
      tags: [Families]
      parameters:
        - $ref: "#/components/parameters/Delta"
        - $ref: "#/components/parameters/Multiplicity"
        - $ref: "#/components/parameters/Symmetric"
        - $ref: "#/components/parameters/Plane"
        - $ref: "#/components/parameters/Offset"
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/SemigroupFields"
        - $ref: "#/components/parameters/FamilyFormat"
        - $ref: "#/components/parameters/IfNoneMatch"
      responses:
        "200": { $ref: "#/components/responses/SemigroupsPage" }
        "304": { $ref: "#/components/responses/NotModified" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "405": { $ref: "#/components/responses/MethodNotAllowed" }
        "414": { $ref: "#/components/responses/UrlTooLong" }
        "422": { $ref: "#/components/responses/Unprocessable" }
        "431": { $ref: "#/components/responses/HeadersTooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /:
    get:
      operationId: getExplorer
      summary: The explorer, for a browser
      tags: [Service]
      parameters: [{ $ref: "#/components/parameters/IfNoneMatch" }]
      responses:
        "200":
          description: A page that uses only this API and files from this server.
          headers: &fileHeaders
            Access-Control-Allow-Origin: { $ref: "#/components/headers/AllowOrigin" }
            Access-Control-Expose-Headers: { $ref: "#/components/headers/ExposeHeaders" }
            X-Content-Type-Options: { $ref: "#/components/headers/NoSniff" }
            ETag: { $ref: "#/components/headers/ETag" }
            Cache-Control: { required: true, schema: { type: string, const: no-cache } }
            Content-Security-Policy: { required: true, schema: { type: string } }
            Content-Encoding: { schema: { type: string, const: gzip } }
            Vary: { required: true, schema: { type: string, const: Accept-Encoding } }
          content:
            text/html: { schema: { type: string, pattern: "^<!(doctype|DOCTYPE) html>" } }
        "304": { $ref: "#/components/responses/NotModified" }
        "405": { $ref: "#/components/responses/MethodNotAllowed" }
        "503": { $ref: "#/components/responses/Unavailable" }
    options:
      operationId: preflight
      summary: A CORS preflight, the same on every path
      tags: [Service]
      responses:
        "204":
          description: Any origin may use the API.
          headers:
            Access-Control-Allow-Origin: { $ref: "#/components/headers/AllowOrigin" }
            Access-Control-Expose-Headers: { $ref: "#/components/headers/ExposeHeaders" }
            X-Content-Type-Options: { $ref: "#/components/headers/NoSniff" }
            Access-Control-Allow-Methods:
              { required: true, schema: { type: string, const: "GET, HEAD, POST, OPTIONS" } }
            Access-Control-Allow-Headers: { required: true, schema: { type: string } }
            Access-Control-Max-Age: { required: true, schema: { type: integer, minimum: 1 } }
        "431": { $ref: "#/components/responses/HeadersTooLarge" }

  /openapi.yaml:
    get:
      operationId: getSpecification
      summary: The specification, as YAML
      tags: [Service]
      parameters: [{ $ref: "#/components/parameters/IfNoneMatch" }]
      responses:
        "200":
          description: The specification.
          headers: *fileHeaders
          content:
            application/yaml: { schema: { type: string, pattern: "^openapi: 3" } }
        "304": { $ref: "#/components/responses/NotModified" }
        "405": { $ref: "#/components/responses/MethodNotAllowed" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /openapi.json:
    get:
      operationId: getSpecificationAsJson
      summary: The specification, as JSON
      tags: [Service]
      parameters: [{ $ref: "#/components/parameters/IfNoneMatch" }]
      responses:
        "200":
          description: The same document as `/openapi.yaml`.
          headers: *fileHeaders
          content:
            application/json: { schema: { type: object, required: [openapi, info, paths] } }
        "304": { $ref: "#/components/responses/NotModified" }
        "405": { $ref: "#/components/responses/MethodNotAllowed" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /families:
    get:
      operationId: getFamiliesPage
      summary: The families of branches and semigroups, for a browser
      tags: [Service]
      parameters: [{ $ref: "#/components/parameters/IfNoneMatch" }]
      responses:
        "200":
          description: A page whose rows open in the explorer.
          headers: *fileHeaders
          content:
            text/html: { schema: { type: string, pattern: "^<!(doctype|DOCTYPE) html>" } }
        "304": { $ref: "#/components/responses/NotModified" }
        "405": { $ref: "#/components/responses/MethodNotAllowed" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /docs:
    get:
      operationId: getDocs
      summary: The specification, for a browser
      tags: [Service]
      parameters: [{ $ref: "#/components/parameters/IfNoneMatch" }]
      responses:
        "200":
          description: A page that shows each route and sends requests. It loads nothing from elsewhere.
          headers: *fileHeaders
          content:
            text/html: { schema: { type: string, pattern: "^<!(doctype|DOCTYPE) html>" } }
        "304": { $ref: "#/components/responses/NotModified" }
        "405": { $ref: "#/components/responses/MethodNotAllowed" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /healthz:
    get:
      operationId: getHealth
      summary: Whether the server is up
      tags: [Service]
      responses:
        "200":
          description: It is up, however busy its workers are.
          headers: &uncachedHeaders
            Access-Control-Allow-Origin: { $ref: "#/components/headers/AllowOrigin" }
            Access-Control-Expose-Headers: { $ref: "#/components/headers/ExposeHeaders" }
            X-Content-Type-Options: { $ref: "#/components/headers/NoSniff" }
            Cache-Control: { $ref: "#/components/headers/NoStore" }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Health" }
              examples:
                up:
                  summary: GET /healthz
                  value: { status: ok, version: 1.2.0 }
        "405": { $ref: "#/components/responses/MethodNotAllowed" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /metrics:
    get:
      operationId: getMetrics
      summary: Requests, latency, cache, queue and refusals
      tags: [Service]
      responses:
        "200":
          description: Metrics in the Prometheus text format.
          headers: *uncachedHeaders
          content:
            text/plain: { schema: { type: string, pattern: "^# HELP punctual_" } }
        "405": { $ref: "#/components/responses/MethodNotAllowed" }
        "503": { $ref: "#/components/responses/Unavailable" }

components:
  parameters:
    Semigroup:
      name: semigroup
      in: path
      required: true
      description: >-
        Generators of Γ, for the monomial ring: `3,4` is k[[t^3, t^4]]. They may be in any order,
        redundant, or in brackets, and `5..9` is a range of them. Or a listed set, closed under
        addition: `{0,3,5,→}`, or `{0,2,4,6,7,8,...}` if every later number is a sum of those listed.
        Or a name, for the monomial member of its family: a torus knot `T(3,4)`, or Arnold's A_2k,
        E_6k, E_(6k+2), W_12k or W_(12k+6), as in `E6` or `W_{18}`. Or the knot of a singularity by
        its name in the tables, up to 12 crossings: `trefoil`, `8_19`, `K10n21`.
      schema: { type: string, minLength: 1 }
      example: "3,4"
    Curve:
      name: curve
      in: path
      required: true
      description: >-
        Two or more polynomials in t over Q, with commas between them, for the branch at t = 0; each
        may end in `O(t^n)`. Or an equation with one branch at the origin (`y^3=x^7+x^5*y`), a Puiseux
        characteristic (`(4;6,7)`), a finite Puiseux series (`y=x^(3/2)+x^(7/4)`), or cable pairs as
        `knot` writes them (`[[2,3],[2,13]]`).
      schema: { type: string, minLength: 1 }
      example: "t^4,t^6+t^7"
    Singularity:
      name: singularity
      in: path
      required: true
      description: >-
        Equations over Q in up to 8 variables, with commas between them, for the complete local ring
        at the origin: `y^2=x^2+x^3`, `x*y,x*z,y*z`. `k[[u,v]]/(u*v)` names the variables and their
        order, and `k[[x,y]]` is smooth space. Or a plane curve by name: `node`, `A3`, `D4`, `E7`,
        `X9`, `T(4,6)`.
      schema: { type: string, minLength: 1 }
      example: "y^2=x^2+x^3"
    Tau:
      name: tau
      in: query
      description: Required unless `order_set` is given.
      schema: { $ref: "#/components/schemas/Levels" }
      example: 6
    RequiredTau:
      name: tau
      in: query
      required: true
      schema: { $ref: "#/components/schemas/Levels" }
      example: 6
    Offset:
      name: offset
      in: query
      description: How many items to skip. Not with `index` or `order_set`.
      schema: { $ref: "#/components/schemas/Natural", default: 0 }
    Limit:
      name: limit
      in: query
      description: The most items on the page. It also ends after the item that takes it past 16 MiB.
      schema: { $ref: "#/components/schemas/Limit", default: 100 }
    Index:
      name: index
      in: query
      description: Only this item of the level. Not with `offset` or `order_set`.
      schema: { $ref: "#/components/schemas/Index" }
    OrderSet:
      name: order_set
      in: query
      explode: false
      description: >-
        Only the order set with these generators, in any order, redundant or not. The level is not
        listed, so this reaches order sets that no page does. Not with `offset` or `index`. For a
        singularity they are standard monomials, as in `x^2,x*y`.
      schema: { $ref: "#/components/schemas/OrderGenerators" }
    Status:
      name: status
      in: query
      explode: false
      description: >-
        Only such strata. `count`, `index` and `offset` still refer to the whole level, and `limit`
        counts the items kept. A filter that finds nothing before the pages end, in a level that
        goes on, is `level_too_large`.
      schema: { $ref: "#/components/schemas/Statuses" }
    Dimension:
      name: dimension
      in: query
      description: Only the strata of this dimension. It pages as `status` does.
      schema: { $ref: "#/components/schemas/Natural" }
    OrderFields:
      name: fields
      in: query
      explode: false
      description: &fields >-
        Only these keys in each item; the rest is not computed. The default is all but `parents`,
        `children`, `by_generators` and `contradiction`. With `format` text, csv or latex they are
        the columns. The scripts do not take it.
      schema: { $ref: "#/components/schemas/OrderFields" }
    IdealFields:
      name: fields
      in: query
      explode: false
      description: *fields
      schema: { $ref: "#/components/schemas/IdealFields" }
    ConditionFields:
      name: fields
      in: query
      explode: false
      description: *fields
      schema: { $ref: "#/components/schemas/ConditionFields" }
    ClassifyFields:
      name: fields
      in: query
      explode: false
      description: &keys Only these keys of the answer; the rest is not computed. The default is all.
      schema: { $ref: "#/components/schemas/ClassifyFields" }
    HilbertFields:
      name: fields
      in: query
      explode: false
      description: >-
        Only these keys of the answer; the rest is not computed. The default is all but
        `by_generators` and `levels`. With a range, the keys of a level are chosen within `levels`.
      schema: { $ref: "#/components/schemas/HilbertFields" }
    RingFields:
      name: fields
      in: query
      explode: false
      description: *keys
      schema: { $ref: "#/components/schemas/RingFields" }
    SingularityFields:
      name: fields
      in: query
      explode: false
      description: *keys
      schema: { $ref: "#/components/schemas/SingularityFields" }
    ZetaFields:
      name: fields
      in: query
      explode: false
      description: *keys
      schema: { $ref: "#/components/schemas/ZetaFields" }
    KnotFields:
      name: fields
      in: query
      explode: false
      description: *keys
      schema: { $ref: "#/components/schemas/KnotFields" }
    Notation:
      name: notation
      in: query
      explode: false
      description: The keys in which each formula is written.
      schema: { $ref: "#/components/schemas/Notations", default: [text, tree] }
    Basis:
      name: basis
      in: query
      description: The default is `minimal` on ideals and `full` on conditions.
      schema: { $ref: "#/components/schemas/Basis" }
    Equations:
      name: equations
      in: query
      description: The form of H.
      schema: { $ref: "#/components/schemas/Equations", default: solved }
    GeneratorsIn:
      name: generators
      in: query
      description: The variables in which generators are written.
      schema: { $ref: "#/components/schemas/GeneratorsIn", default: t }
    Names:
      name: names
      in: query
      description: How coefficients are named.
      schema: { $ref: "#/components/schemas/Names", default: indexed }
    Format:
      name: format
      in: query
      description: JSON, an aligned table, CSV, LaTeX or a script.
      schema: { $ref: "#/components/schemas/Format", default: json }
    LevelsFormat:
      name: format
      in: query
      description: JSON, text for reading, LaTeX, or CSV with a row for each level.
      schema: { $ref: "#/components/schemas/LevelsFormat", default: json }
    RecordFormat:
      name: format
      in: query
      description: JSON, text for reading, or LaTeX.
      schema: { $ref: "#/components/schemas/RecordFormat", default: json }
    Ideal:
      name: ideal
      in: query
      required: true
      explode: false
      description: >-
        Generators of the ideal: polynomials in t, or in x, y, z, w for the entries of `ring.curve`;
        for a singularity, in its variables. `m` is the maximal ideal unless it is a variable, as in `m^2`, and `jacobian` is the ideal of
        the equation's partial derivatives.
        A space between two operands is refused here, since it may be a `+` that was not encoded.
      schema: { $ref: "#/components/schemas/Polynomials" }
      example: [x^2+2*x*y, y^2]
    Delta:
      name: delta
      in: query
      required: true
      example: 8
      description: The number of gaps, or a range such as `1..20`. At most 200 for branches, and 25 for semigroups.
      schema: { $ref: "#/components/schemas/NumberOrRange" }
    Multiplicity:
      name: multiplicity
      in: query
      description: Only this multiplicity, or a range of them.
      schema: { $ref: "#/components/schemas/NumberOrRange" }
    Symmetric:
      name: symmetric
      in: query
      description: Only the symmetric semigroups, or only the others.
      schema: { type: boolean }
    Plane:
      name: plane
      in: query
      description: Only the semigroups of plane branches, or only the others.
      schema: { type: boolean }
    BranchFields:
      name: fields
      in: query
      explode: false
      description: &familyKeys Only these keys in each item, or these columns. Not with `format=paths`.
      schema: { $ref: "#/components/schemas/BranchFields" }
    SemigroupFields:
      name: fields
      in: query
      explode: false
      description: *familyKeys
      schema: { $ref: "#/components/schemas/SemigroupFields" }
    FamilyFormat:
      name: format
      in: query
      description: JSON, text for reading, CSV, or the `path` of one item on each line.
      schema: { type: string, enum: [json, text, csv, paths], default: json }
    IfNoneMatch:
      name: If-None-Match
      in: header
      description: Entity tags of answers that the client has.
      schema: { type: string }

  headers:
    AllowOrigin:
      required: true
      schema: { type: string, const: "*" }
    ExposeHeaders:
      description: The headers that a script of another origin may read.
      required: true
      schema: { type: string }
    NoSniff:
      required: true
      schema: { type: string, const: nosniff }
    Cacheable:
      required: true
      schema: { type: string, pattern: "^public, max-age=[0-9]+$" }
    NoStore:
      required: true
      schema: { type: string, const: no-store }
    ETag:
      description: A strong tag. It depends only on the body, so replicas agree on it.
      required: true
      schema: { type: string, pattern: '^"[0-9a-f]+"$' }
    CacheStatus:
      description: >-
        RFC 9211. `hit`: the answer was cached. `fwd=miss`: it was computed, then perhaps `stored`,
        `collapsed` with an identical request, or made from a cached level (`detail=level-reused`).
        A request that was refused before the cache was asked has none.
      schema:
        type: string
        pattern: "^punctual; (hit|fwd=miss(; stored)?(; collapsed)?(; detail=level-reused)?)$"
    Note:
      description: Sentences that say how surprising input was understood, if there was any.
      schema: { type: string, minLength: 1 }
    Link:
      description: The page's `next`, if there is one and it fits in 8 KiB.
      schema: { type: string, pattern: '^</[^ >]+>; rel="next"$' }
    ContentDisposition:
      description: A file name, on exports.
      schema: { type: string, pattern: '^inline; filename="[a-z]+[-a-z0-9]*\.(txt|csv|tex|sing|m2)"$' }

  responses:
    RingFacts:
      description: The invariants.
      headers: &answerHeaders
        Access-Control-Allow-Origin: { $ref: "#/components/headers/AllowOrigin" }
        Access-Control-Expose-Headers: { $ref: "#/components/headers/ExposeHeaders" }
        X-Content-Type-Options: { $ref: "#/components/headers/NoSniff" }
        Cache-Control: { $ref: "#/components/headers/Cacheable" }
        Cache-Status: { $ref: "#/components/headers/CacheStatus" }
        Punctual-Note: { $ref: "#/components/headers/Note" }
        ETag: { $ref: "#/components/headers/ETag" }
        Content-Disposition: { $ref: "#/components/headers/ContentDisposition" }
      content:
        application/json:
          schema: { $ref: "#/components/schemas/RingFacts" }
          examples:
            monomial:
              summary: GET /semigroups/3,4
              value:
                semigroup: [3, 4]
                curve: ["t^3", "t^4"]
                equation: null
                characteristic: [3, 4]
                multiplicity_sequence: [3]
                multiplicity: 3
                conductor: 6
                frobenius: 5
                delta: 3
                gaps: [1, 2, 5]
                apery: [0, 4, 8]
                symmetric: true
                plane: true
            curve:
              summary: GET /curves/t^4,t^6+t^7
              value:
                semigroup: [4, 6, 13]
                curve: ["t^4", "t^6+t^7"]
                equation: null
                characteristic: [4, 6, 7]
                multiplicity_sequence: [4, 2, 2]
                multiplicity: 4
                conductor: 16
                frobenius: 15
                delta: 8
                gaps: [1, 2, 3, 5, 7, 9, 11, 15]
                apery: [0, 13, 6, 19]
                symmetric: true
                plane: true
            equation:
              summary: GET /curves/y^3=x^4
              value:
                semigroup: [3, 4]
                curve: ["t^3", "t^4"]
                equation: "y^3-x^4"
                characteristic: [3, 4]
                multiplicity_sequence: [3]
                multiplicity: 3
                conductor: 6
                frobenius: 5
                delta: 3
                gaps: [1, 2, 5]
                apery: [0, 4, 8]
                symmetric: true
                plane: true
        text/plain:
          schema: { anyOf: [{ $ref: "#/components/schemas/Export" }, { $ref: "#/components/schemas/PlainText" }] }
    SingularityFacts:
      description: The invariants.
      headers: *answerHeaders
      content:
        application/json:
          schema: { $ref: "#/components/schemas/SingularityFacts" }
          examples:
            cone:
              summary: GET /singularities/x*y=z^2
              value: { variables: [x, "y", z], equations: ["x*y-z^2"], embedding_dimension: 3, multiplicity: 2,
                delta: null, milnor: null, tjurina: null, branches: null, intersections: null }
        text/plain:
          schema: { anyOf: [{ $ref: "#/components/schemas/Export" }, { $ref: "#/components/schemas/PlainText" }] }
    OrdersPage:
      description: The page, as JSON or in the `format` asked for.
      headers: &pageHeaders
        Access-Control-Allow-Origin: { $ref: "#/components/headers/AllowOrigin" }
        Access-Control-Expose-Headers: { $ref: "#/components/headers/ExposeHeaders" }
        X-Content-Type-Options: { $ref: "#/components/headers/NoSniff" }
        Cache-Control: { $ref: "#/components/headers/Cacheable" }
        Cache-Status: { $ref: "#/components/headers/CacheStatus" }
        Punctual-Note: { $ref: "#/components/headers/Note" }
        ETag: { $ref: "#/components/headers/ETag" }
        Link: { $ref: "#/components/headers/Link" }
        Content-Disposition: { $ref: "#/components/headers/ContentDisposition" }
      content:
        application/json:
          schema: { $ref: "#/components/schemas/OrdersPage" }
          examples:
            firstPage:
              summary: GET /semigroups/3,4/orders?tau=6&limit=2
              value:
                ring: {"semigroup": [3, 4], "curve": ["t^3", "t^4"], "conductor": 6, "delta": 3}
                tau: 6
                count: 5
                offset: 0
                items:
                  - index: 1
                    order_set: [9, 10, 11]
                    complement: [0, 3, 4, 6, 7, 8]
                    conductor: 9
                  - index: 2
                    order_set: [8, 10]
                    complement: [0, 3, 4, 6, 7, 9]
                    conductor: 10
                next: "/semigroups/3,4/orders?tau=6&offset=2&limit=2"
            neighbours:
              summary: GET /semigroups/3,4/orders?order_set=6,11&fields=order_set,parents,children
              value:
                ring: {"semigroup": [3, 4], "curve": ["t^3", "t^4"], "conductor": 6, "delta": 3}
                tau: 5
                count: null
                offset: 0
                items:
                  - order_set: [6, 11]
                    parents: [[6, 8], [6, 7]]
                    children: [[9, 10, 11], [6]]
                next: null
        text/csv:
          schema: { $ref: "#/components/schemas/Csv" }
        text/plain:
          schema: { anyOf: [{ $ref: "#/components/schemas/Export" }, { $ref: "#/components/schemas/PlainText" }] }
          examples:
            macaulay2:
              summary: GET /semigroups/3,4/orders?tau=2&format=macaulay2
              value: |
                -- Punctual 1.2.0: GET /semigroups/3,4/orders?tau=2&format=macaulay2
                -- The ring k[[t^3, t^4]] at codimension 2.
                -- The whole level: 2 order sets.
                -- Si lists the minimal generators of order set i, and Gi its complement.

                S1 = {4, 6};
                G1 = {0, 3};

                S2 = {3, 8};
                G2 = {0, 4};
    IdealsPage:
      description: The page, as JSON or in the `format` asked for.
      headers: *pageHeaders
      content:
        application/json:
          schema: { $ref: "#/components/schemas/IdealsPage" }
          examples:
            affineAndEmpty:
              summary: GET /curves/t^4,t^6+t^7/ideals?tau=2&offset=1&notation=text
              value:
                ring:
                  semigroup: [4, 6, 13]
                  curve: ["t^4", "t^6+t^7"]
                  conductor: 16
                  delta: 8
                tau: 2
                count: 3
                offset: 1
                items:
                  - index: 2
                    order_set: [4, 13]
                    complement: [0, 6]
                    conductor: 7
                    status: "affine"
                    dimension: 1
                    class: {"coefficients": [0, 1], "text": "L"}
                    parameters: ["a_4_6"]
                    generators:
                      - {"order": 4, "text": "t^4 + a_4_6*t^6 + a_4_6*t^7"}
                      - {"order": 13, "text": "t^13 - 1/2*t^15"}
                    constraints: []
                  - index: 3
                    order_set: [4, 6]
                    complement: [0, 13]
                    conductor: 14
                    status: "empty"
                    dimension: null
                    class: {"coefficients": [], "text": "0"}
                    parameters: []
                    generators: []
                    constraints: [{"kind": "constraint", "text": "1 = 0"}]
                next: null
            constrained:
              summary: GET /semigroups/6,9,10/ideals?order_set=6,9&fields=status,class,constraints
              value:
                ring:
                  semigroup: [6, 9, 10]
                  curve: ["t^6", "t^9", "t^10"]
                  conductor: 24
                  delta: 12
                tau: 3
                count: null
                offset: 0
                items:
                  - status: "constrained"
                    class: {"coefficients": [0, 0, 0, 1], "text": "L^3", "tree": ["Power", "L", 3]}
                    constraints:
                      - kind: "constraint"
                        text: "a_9_10^2 = 0"
                        tree: ["Equal", ["Power", "a_9_10", 2], 0]
                next: null
        text/csv:
          schema: { $ref: "#/components/schemas/Csv" }
        text/plain:
          schema: { anyOf: [{ $ref: "#/components/schemas/Export" }, { $ref: "#/components/schemas/PlainText" }] }
    ConditionsPage:
      description: The page, as JSON or in the `format` asked for.
      headers: *pageHeaders
      content:
        application/json:
          schema: { $ref: "#/components/schemas/ConditionsPage" }
          examples:
            solved:
              summary: GET /semigroups/3,4/conditions?tau=6&index=5&notation=text
              value:
                ring: {"semigroup": [3, 4], "curve": ["t^3", "t^4"], "conductor": 6, "delta": 3}
                tau: 6
                count: 5
                offset: 4
                items:
                  - index: 5
                    order_set: [6]
                    complement: [0, 3, 4, 7, 8, 11]
                    conductor: 12
                    status: "affine"
                    dimension: 3
                    class: {"coefficients": [0, 0, 0, 1], "text": "L^3"}
                    parameters: ["a_6_7", "a_6_8", "a_6_11"]
                    variables: ["a_6_7", "a_6_8", "a_6_11", "a_9_11", "a_10_11"]
                    normal_forms:
                      - {"order": 6, "text": "t^6 + a_6_7*t^7 + a_6_8*t^8 + a_6_11*t^11"}
                      - {"order": 9, "text": "t^9 + a_9_11*t^11"}
                      - {"order": 10, "text": "t^10 + a_10_11*t^11"}
                    conditions:
                      - kind: "solved"
                        variable: "a_9_11"
                        text: "a_9_11 = a_6_8 - a_6_7^2"
                      - {"kind": "solved", "variable": "a_10_11", "text": "a_10_11 = a_6_7"}
                next: null
            closure:
              summary: GET /semigroups/3,4/conditions?order_set=6&equations=closure&fields=conditions
              value:
                ring: {"semigroup": [3, 4], "curve": ["t^3", "t^4"], "conductor": 6, "delta": 3}
                tau: 6
                count: null
                offset: 0
                items:
                  - conditions:
                      - kind: "constraint"
                        text: "a_6_8 - a_9_11 - a_6_7*a_10_11 = 0"
                        tree:
                          - "Equal"
                          - ["Add", "a_6_8", ["Negate", "a_9_11"], ["Negate", ["Multiply", "a_6_7", "a_10_11"]]]
                          - 0
                      - kind: "constraint"
                        text: "a_6_7 - a_10_11 = 0"
                        tree: ["Equal", ["Add", "a_6_7", ["Negate", "a_10_11"]], 0]
                next: null
        text/csv:
          schema: { $ref: "#/components/schemas/Csv" }
        text/plain:
          schema: { anyOf: [{ $ref: "#/components/schemas/Export" }, { $ref: "#/components/schemas/PlainText" }] }
    Classification:
      description: The ideal's place. Two generating sets of one ideal give the same bytes.
      headers: *answerHeaders
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Classification" }
          examples:
            principal:
              summary: GET /semigroups/3,4/classify?ideal=x^2%2B2*x*y-y^2/3&notation=text,latex
              value:
                ring: {"semigroup": [3, 4], "curve": ["t^3", "t^4"], "conductor": 6, "delta": 3}
                tau: 6
                order_set: [6]
                complement: [0, 3, 4, 7, 8, 11]
                conductor: 12
                generators:
                  - order: 6
                    text: "t^6 + 2*t^7 - 1/3*t^8"
                    latex: "t^{6} + 2 t^{7} - \\frac{1}{3} t^{8}"
                coordinates:
                  a_6_7: "2"
                  a_6_8: "-1/3"
                  a_6_11: "0"
                  a_9_11: "-13/3"
                  a_10_11: "2"
                minimal_generator_count: 1
        text/plain:
          schema: { anyOf: [{ $ref: "#/components/schemas/Export" }, { $ref: "#/components/schemas/PlainText" }] }
    Hilbert:
      description: The sum over the level's strata.
      headers: *answerHeaders
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Hilbert" }
          examples:
            e6:
              summary: GET /semigroups/3,4/hilbert?tau=6
              value:
                ring: {"semigroup": [3, 4], "curve": ["t^3", "t^4"], "conductor": 6, "delta": 3}
                tau: 6
                class:
                  coefficients: [1, 1, 2, 1]
                  text: "L^3 + 2*L^2 + L + 1"
                  tree: ["Add", ["Power", "L", 3], ["Multiply", 2, ["Power", "L", 2]], "L", 1]
                euler_characteristic: 5
                dimension: 3
                betti: [1, 1, 2, 1]
                strata: {"total": 5, "affine": 5, "constrained": 0, "empty": 0, "unknown": 0}
            range:
              summary: GET /semigroups/3,4/hilbert?tau=1..3&fields=euler_characteristic
              value:
                levels:
                  - {"tau": 1, "euler_characteristic": 1}
                  - {"tau": 2, "euler_characteristic": 2}
                  - {"tau": 3, "euler_characteristic": 3}
            byGenerators:
              summary: GET /curves/y^2=x^3/hilbert?tau=2&fields=ring,by_generators&notation=text
              value:
                ring:
                  semigroup: [2, 3]
                  curve: ["t^2", "t^3"]
                  equation: "y^2-x^3"
                  conductor: 2
                  delta: 1
                by_generators:
                  - {"generators": 1, "class": {"coefficients": [0, 1], "text": "L"}}
                  - {"generators": 2, "class": {"coefficients": [1], "text": "1"}}
        text/csv:
          schema: { $ref: "#/components/schemas/Csv" }
        text/plain:
          schema: { anyOf: [{ $ref: "#/components/schemas/Export" }, { $ref: "#/components/schemas/PlainText" }] }
    Zeta:
      description: Levels 0 to c, and Σ [Hilb^τ] T^τ as a rational function.
      headers: *answerHeaders
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Zeta" }
          examples:
            cusp:
              summary: GET /semigroups/2,3/zeta?notation=text
              value:
                ring: {"semigroup": [2, 3], "curve": ["t^2", "t^3"], "conductor": 2, "delta": 1}
                levels:
                  - tau: 0
                    class: {"coefficients": [1], "text": "1"}
                    euler_characteristic: 1
                    dimension: 0
                    betti: [1]
                    strata: {"total": 1, "affine": 1, "constrained": 0, "empty": 0, "unknown": 0}
                  - tau: 1
                    class: {"coefficients": [1], "text": "1"}
                    euler_characteristic: 1
                    dimension: 0
                    betti: [1]
                    strata: {"total": 1, "affine": 1, "constrained": 0, "empty": 0, "unknown": 0}
                  - tau: 2
                    class: {"coefficients": [1, 1], "text": "L + 1"}
                    euler_characteristic: 2
                    dimension: 1
                    betti: [1, 1]
                    strata: {"total": 2, "affine": 2, "constrained": 0, "empty": 0, "unknown": 0}
                numerator: {"coefficients": [[1], [], [0, 1]], "text": "1 + L*T^2"}
                denominator: {"coefficients": [[1], [-1]], "text": "1 - T"}
        text/csv:
          schema: { $ref: "#/components/schemas/Csv" }
        text/plain:
          schema: { anyOf: [{ $ref: "#/components/schemas/Export" }, { $ref: "#/components/schemas/PlainText" }] }
    Knot:
      description: The knot. A ring of embedding dimension above 2 has none, and gets `not_plane`.
      headers: *answerHeaders
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Knot" }
          examples:
            trefoil:
              summary: GET /semigroups/2,3/knot?notation=text
              value:
                ring: {"semigroup": [2, 3], "curve": ["t^2", "t^3"], "conductor": 2, "delta": 1}
                names: ["3_1", "K3a1", "trefoil", "T(2,3)"]
                cable_pairs: [[2, 3]]
                components: [[[2, 3]]]
                linking_numbers: [[null]]
                alexander: {"coefficients": [1, -1, 1], "text": "1 - t + t^2"}
                conway: {"coefficients": [1, 0, 1], "text": "1 + z^2"}
                jones: {"coefficients": [1, 0, 1, -1], "t_offset": 1, "text": "t + t^3 - t^4"}
                homfly: {"coefficients": [[], [], [2, 0, 1], [], [-1]], "z_offset": 0, "text": "2*v^2 + v^2*z^2 - v^4"}
                superpolynomial: {"coefficients": [[[1], [], [0, 1]], [[], [0, 1]]], "text": "1 + T^2*L + a*T*L"}
        text/plain:
          schema: { anyOf: [{ $ref: "#/components/schemas/Export" }, { $ref: "#/components/schemas/PlainText" }] }
    BranchesPage:
      description: The page, by δ and then by characteristic.
      headers: *pageHeaders
      content:
        application/json:
          schema: { $ref: "#/components/schemas/BranchesPage" }
          examples:
            page:
              summary: GET /branches?delta=8&offset=1
              value:
                count: 2
                offset: 1
                next: null
                items:
                  - characteristic: [4, 6, 7]
                    semigroup: [4, 6, 13]
                    multiplicity: 4
                    delta: 8
                    cable_pairs: [[2, 3], [2, 13]]
                    names: []
                    path: "/curves/t%5E4,t%5E6%2Bt%5E7"
        text/csv:
          schema: { $ref: "#/components/schemas/Csv" }
        text/plain:
          schema: { $ref: "#/components/schemas/PlainText" }
    SemigroupsPage:
      description: The page, by δ and then by generators.
      headers: *pageHeaders
      content:
        application/json:
          schema: { $ref: "#/components/schemas/SemigroupsPage" }
          examples:
            page:
              summary: GET /semigroups?delta=3&limit=1
              value:
                count: 4
                offset: 0
                next: "/semigroups?delta=3&offset=1&limit=1"
                items:
                  - semigroup: [2, 7]
                    multiplicity: 2
                    conductor: 6
                    delta: 3
                    symmetric: true
                    plane: true
                    path: "/semigroups/2,7"
        text/csv:
          schema: { $ref: "#/components/schemas/Csv" }
        text/plain:
          schema: { $ref: "#/components/schemas/PlainText" }
    NotModified:
      description: "`If-None-Match` holds the answer's tag. The headers are those of the 200."
      headers:
        Access-Control-Allow-Origin: { $ref: "#/components/headers/AllowOrigin" }
        Access-Control-Expose-Headers: { $ref: "#/components/headers/ExposeHeaders" }
        X-Content-Type-Options: { $ref: "#/components/headers/NoSniff" }
        Cache-Control: { required: true, schema: { type: string } }
        Cache-Status: { $ref: "#/components/headers/CacheStatus" }
        Punctual-Note: { $ref: "#/components/headers/Note" }
        Vary: { schema: { type: string, const: Accept-Encoding } }
        ETag: { $ref: "#/components/headers/ETag" }
        Link: { $ref: "#/components/headers/Link" }
        Content-Disposition: { $ref: "#/components/headers/ContentDisposition" }
        Content-Security-Policy: { schema: { type: string } }
    BadRequest:
      description: The request cannot be read.
      headers: &problemHeaders
        Access-Control-Allow-Origin: { $ref: "#/components/headers/AllowOrigin" }
        Access-Control-Expose-Headers: { $ref: "#/components/headers/ExposeHeaders" }
        X-Content-Type-Options: { $ref: "#/components/headers/NoSniff" }
        Cache-Control: { $ref: "#/components/headers/NoStore" }
        Cache-Status: { $ref: "#/components/headers/CacheStatus" }
        Punctual-Note: { $ref: "#/components/headers/Note" }
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/BadRequestProblem" }
          examples:
            missing:
              summary: GET /semigroups/3,4/ideals
              value:
                type: "urn:punctual:problem:missing_parameter"
                title: "A parameter is missing"
                status: 400
                code: "missing_parameter"
                detail: "tau is missing. Give the codimension, as in tau=6, or one order set, as in order_set=6,11."
            plus:
              summary: GET /semigroups/3,4/classify?ideal=x+y
              value:
                type: "urn:punctual:problem:bad_polynomial"
                title: "A polynomial cannot be read"
                status: 400
                code: "bad_polynomial"
                detail: "In ideal 'x y', at character 3 ('y'): a space comes between two operands. A query string turns + into a space: write %2B for a plus sign, or * for a product."
    NotFound:
      description: There is no such route, or no such `index` in the level.
      headers: *problemHeaders
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/NotFoundProblem" }
          examples:
            index:
              summary: GET /semigroups/3,4/orders?tau=6&index=9
              value:
                type: "urn:punctual:problem:no_such_index"
                title: "No such order set"
                status: 404
                code: "no_such_index"
                detail: "There is no index 9: at tau = 6 it runs from 1 to 5."
    MethodNotAllowed:
      description: The path was asked with a method that it does not take.
      headers:
        Access-Control-Allow-Origin: { $ref: "#/components/headers/AllowOrigin" }
        Access-Control-Expose-Headers: { $ref: "#/components/headers/ExposeHeaders" }
        X-Content-Type-Options: { $ref: "#/components/headers/NoSniff" }
        Cache-Control: { $ref: "#/components/headers/NoStore" }
        Content-Security-Policy: { schema: { type: string } }
        Allow:
          required: true
          schema: { type: string, enum: ["GET, HEAD, OPTIONS", "POST, OPTIONS"] }
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/MethodNotAllowedProblem" }
    BodyTooLarge:
      description: The body is over 64 KiB.
      headers: *problemHeaders
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/BodyTooLargeProblem" }
    UrlTooLong:
      description: The path and query are over 8 KiB.
      headers: *problemHeaders
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/UrlTooLongProblem" }
    Unprocessable:
      description: The request is readable, but impossible, or past a limit or the server's budget.
      headers: *problemHeaders
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/UnprocessableProblem" }
          examples:
            commonFactor:
              summary: GET /semigroups/4,6
              value:
                type: "urn:punctual:problem:common_factor"
                title: "The generators have a common factor"
                status: 422
                code: "common_factor"
                detail: "The generators 4,6 have the common factor 2, so infinitely many numbers are gaps. Their gcd must be 1: divide them by 2, or add a generator."
    HeadersTooLarge:
      description: The request's header is over 16 KiB or 100 fields.
      headers: *problemHeaders
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/HeadersTooLargeProblem" }
    Unavailable:
      description: The server is busy or stopping. The same request may succeed later.
      headers:
        Access-Control-Allow-Origin: { $ref: "#/components/headers/AllowOrigin" }
        Access-Control-Expose-Headers: { $ref: "#/components/headers/ExposeHeaders" }
        X-Content-Type-Options: { $ref: "#/components/headers/NoSniff" }
        Cache-Control: { $ref: "#/components/headers/NoStore" }
        Cache-Status: { $ref: "#/components/headers/CacheStatus" }
        Punctual-Note: { $ref: "#/components/headers/Note" }
        Retry-After: { description: Seconds., required: true, schema: { type: integer, minimum: 1 } }
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/UnavailableProblem" }

  schemas:
    # What requests hold

    Natural: { type: integer, minimum: 0 }
    Tau:
      description: A codimension. Level 0 is the unit ideal.
      type: integer
      minimum: 0
      maximum: 10000
    Levels:
      description: >-
        A codimension. Or a range such as `1..6`, which on hilbert gives `levels`. On a page it gives
        those whole levels as one table: only with `format` text, csv or latex, and without
        `offset`, `limit`, `index` or `order_set`.
      oneOf:
        - $ref: "#/components/schemas/Tau"
        - { type: string, pattern: '^[0-9]+\.\.[0-9]+$' }
    Statuses:
      description: "`unknown`: the constrained strata whose class is not known."
      type: array
      minItems: 1
      items: { type: string, enum: [affine, constrained, empty, unknown] }
    Limit: { type: integer, minimum: 1, maximum: 10000 }
    Index:
      description: A place in a level, from 1. Levels are listed by ascending complement.
      type: integer
      minimum: 1
    Generators: { type: array, minItems: 1, items: { $ref: "#/components/schemas/Natural" } }
    OrderGenerators:
      description: Orders, or for a singularity monomials written out.
      anyOf:
        - $ref: "#/components/schemas/Generators"
        - $ref: "#/components/schemas/Polynomials"
    Polynomials: { type: array, minItems: 1, items: { type: string, minLength: 1 } }
    Notations: { type: array, minItems: 1, items: { type: string, enum: [text, tree, latex] } }
    Basis:
      description: >-
        `minimal`: a normal form for each minimal generator of S. `full`: also for every γ ∈ S below
        the ideal's conductor. On conditions it selects the variables and solved conditions too.
      type: string
      enum: [minimal, full]
    Equations:
      description: >-
        `solved`: each variable in terms of the parameters, then the constraints. `closure`: the
        closure equations as they are, in the full basis, without `status`, `dimension`, `class` or
        `parameters`. `triangular`: each variable as a polynomial of degree at most 2 in the
        parameters and the variables solved before it, then the constraints; in the full basis,
        without `status`, `dimension` or `class`.
      type: string
      enum: [solved, closure, triangular]
    GeneratorsIn:
      description: "`t`: series in t. `xy`: polynomials in x, y, z, w, or in x_1, x_2, … if there are more."
      type: string
      enum: [t, xy]
    Names:
      description: "`indexed`: a_6_7 is the coefficient at order 7 in f_6. `letters`: a, b, c, …"
      type: string
      enum: [indexed, letters]
    Format: { type: string, enum: [json, text, csv, latex, singular, macaulay2] }
    LevelsFormat: { type: string, enum: [json, text, csv, latex] }
    RecordFormat: { type: string, enum: [json, text, latex] }
    OrderFields:
      type: array
      minItems: 1
      items: { type: string, enum: [index, order_set, complement, conductor, parents, children] }
    IdealFields:
      type: array
      minItems: 1
      items:
        type: string
        enum: [index, order_set, complement, conductor, parents, children, status, dimension, class,
          by_generators, parameters, generators, constraints, contradiction]
    ConditionFields:
      type: array
      minItems: 1
      items:
        type: string
        enum: [index, order_set, complement, conductor, parents, children, status, dimension, class,
          by_generators, parameters, variables, normal_forms, conditions, contradiction]
    ClassifyFields:
      type: array
      minItems: 1
      items:
        type: string
        enum: [ring, tau, order_set, complement, conductor, generators, coordinates,
          minimal_generator_count]
    HilbertFields:
      type: array
      minItems: 1
      items:
        type: string
        enum: [ring, tau, class, euler_characteristic, dimension, betti, strata, by_generators, levels]
    RingFields:
      type: array
      minItems: 1
      items:
        type: string
        enum: [semigroup, curve, equation, characteristic, multiplicity_sequence, multiplicity,
          conductor, frobenius, delta, gaps, apery, symmetric, plane, milnor, tjurina]
    SingularityFields:
      type: array
      minItems: 1
      items:
        type: string
        enum: [variables, equations, embedding_dimension, multiplicity, delta, milnor, tjurina,
          branches, intersections]
    NumberOrRange:
      oneOf:
        - $ref: "#/components/schemas/Natural"
        - { type: string, pattern: '^[0-9]+\.\.[0-9]+$' }
    BranchFields:
      type: array
      minItems: 1
      items: { type: string, enum: [characteristic, semigroup, multiplicity, delta, cable_pairs, names, path] }
    SemigroupFields:
      type: array
      minItems: 1
      items: { type: string, enum: [semigroup, multiplicity, conductor, delta, symmetric, plane, path] }
    ZetaFields:
      type: array
      minItems: 1
      items: { type: string, enum: [ring, levels, numerator, denominator] }
    KnotFields:
      type: array
      minItems: 1
      items:
        type: string
        enum: [ring, names, cable_pairs, components, linking_numbers, alexander, conway, jones,
          homfly, superpolynomial]
    RingChoice:
      description: The ring, as in a path, or as an array.
      oneOf:
        - type: object
          required: [semigroup]
          properties:
            semigroup: { oneOf: [{ $ref: "#/components/schemas/Generators" }, { type: string }] }
        - type: object
          required: [curve]
          properties:
            curve: { oneOf: [{ $ref: "#/components/schemas/Polynomials" }, { type: string }] }
        - type: object
          required: [singularity]
          properties:
            singularity: { oneOf: [{ $ref: "#/components/schemas/Polynomials" }, { type: string }] }
    PageOptions:
      description: As in a query string. One of `tau` and `order_set` is required.
      type: object
      properties:
        tau: { $ref: "#/components/schemas/Levels" }
        offset: { $ref: "#/components/schemas/Natural" }
        limit: { $ref: "#/components/schemas/Limit" }
        index: { $ref: "#/components/schemas/Index" }
        order_set:
          anyOf:
            - $ref: "#/components/schemas/OrderGenerators"
            - { type: array, minItems: 1, items: { $ref: "#/components/schemas/Monomial" } }
        notation: { $ref: "#/components/schemas/Notations" }
        basis: { $ref: "#/components/schemas/Basis" }
        names: { $ref: "#/components/schemas/Names" }
        format: { $ref: "#/components/schemas/Format" }
    OrdersRequest:
      unevaluatedProperties: false
      allOf:
        - $ref: "#/components/schemas/RingChoice"
        - $ref: "#/components/schemas/PageOptions"
        - type: object
          properties:
            fields: { $ref: "#/components/schemas/OrderFields" }
    IdealsRequest:
      unevaluatedProperties: false
      allOf:
        - $ref: "#/components/schemas/RingChoice"
        - $ref: "#/components/schemas/PageOptions"
        - type: object
          properties:
            fields: { $ref: "#/components/schemas/IdealFields" }
            status: { $ref: "#/components/schemas/Statuses" }
            dimension: { $ref: "#/components/schemas/Natural" }
            generators: { $ref: "#/components/schemas/GeneratorsIn" }
    ConditionsRequest:
      unevaluatedProperties: false
      allOf:
        - $ref: "#/components/schemas/RingChoice"
        - $ref: "#/components/schemas/PageOptions"
        - type: object
          properties:
            fields: { $ref: "#/components/schemas/ConditionFields" }
            status: { $ref: "#/components/schemas/Statuses" }
            dimension: { $ref: "#/components/schemas/Natural" }
            equations: { $ref: "#/components/schemas/Equations" }
    ClassifyRequest:
      unevaluatedProperties: false
      allOf:
        - $ref: "#/components/schemas/RingChoice"
        - type: object
          required: [ideal]
          properties:
            ideal: { oneOf: [{ $ref: "#/components/schemas/Polynomials" }, { type: string }] }
            fields: { $ref: "#/components/schemas/ClassifyFields" }
            format: { $ref: "#/components/schemas/RecordFormat" }
            generators: { $ref: "#/components/schemas/GeneratorsIn" }
            notation: { $ref: "#/components/schemas/Notations" }
    HilbertRequest:
      unevaluatedProperties: false
      allOf:
        - $ref: "#/components/schemas/RingChoice"
        - type: object
          required: [tau]
          properties:
            tau: { $ref: "#/components/schemas/Levels" }
            fields: { $ref: "#/components/schemas/HilbertFields" }
            format: { $ref: "#/components/schemas/LevelsFormat" }
            notation: { $ref: "#/components/schemas/Notations" }
    ZetaRequest:
      unevaluatedProperties: false
      allOf:
        - $ref: "#/components/schemas/RingChoice"
        - type: object
          properties:
            fields: { $ref: "#/components/schemas/ZetaFields" }
            format: { $ref: "#/components/schemas/LevelsFormat" }
            notation: { $ref: "#/components/schemas/Notations" }
    KnotRequest:
      unevaluatedProperties: false
      allOf:
        - $ref: "#/components/schemas/RingChoice"
        - type: object
          properties:
            fields: { $ref: "#/components/schemas/KnotFields" }
            format: { $ref: "#/components/schemas/RecordFormat" }
            notation: { $ref: "#/components/schemas/Notations" }

    # Formulas

    Name:
      description: A coefficient, such as `a_6_7` or `a_x2_xy`; or with `names=letters`, such as `c` or `c1`.
      type: string
      pattern: "^(a_[0-9A-Za-z_]+|[a-su-z]([1-9][0-9]*)?)$"
    Letter: { type: string, pattern: "^[A-Za-z](_?[0-9]+)?$" }
    NameList: { type: array, uniqueItems: true, items: { $ref: "#/components/schemas/Name" } }
    Text:
      description: With explicit `*` and `^`, to paste into Singular or Sage.
      type: string
      pattern: "^[-+*/^=()_ 0-9a-zA-Z]+$"
    Latex:
      description: For math mode, without delimiters.
      type: string
      pattern: '^[-+^=(){},\\_ 0-9a-zA-Z]+$'
    Tree:
      description: >-
        A MathJSON expression. Its symbols are names of coefficients or of coordinates, `t`, `L` and
        `T`, and for a knot `a`, `v` and `z`.
      anyOf:
        - $ref: "#/components/schemas/TreeInteger"
        - $ref: "#/components/schemas/Name"
        - $ref: "#/components/schemas/Letter"
        - $ref: "#/components/schemas/TreeOperation"
    TreeInteger:
      description: An integer. Beyond ±(2^53 − 1) it is an object that holds its digits.
      oneOf:
        - { type: integer, minimum: -9007199254740991, maximum: 9007199254740991 }
        - type: object
          required: [num]
          additionalProperties: false
          properties:
            num: { type: string, pattern: "^-?[1-9][0-9]{15,}$" }
    TreeOperation:
      description: >-
        An operator and its operands, which are trees. `Add` and `Multiply` have two or more,
        `Negate` has one, and `Power`, `Rational` and `Equal` have two.
      type: array
      # The operands stand under `then`, where generators of TypeScript types do not look: they
      # would write a type that refers to itself, which does not compile.
      if: { minItems: 2 }
      else: { not: {} }
      then:
        items: { anyOf: [{ $ref: "#/components/schemas/TreeOperator" }, { $ref: "#/components/schemas/Tree" }] }
        oneOf:
          - prefixItems: [{ enum: [Add, Multiply] }]
            minItems: 3
          - prefixItems: [{ const: Negate }]
            maxItems: 2
          - prefixItems:
              - const: Power
              - type: string
              - description: Only a link has negative powers of z, and half powers of t.
                oneOf: [{ type: integer, not: { enum: [0, 1] } }, { type: array, prefixItems: [{ const: Rational }] }]
            minItems: 3
            maxItems: 3
          - prefixItems: [{ enum: [Rational, Equal] }]
            minItems: 3
            maxItems: 3
        contains: { $ref: "#/components/schemas/TreeOperator" }
        maxContains: 1
    TreeOperator: { type: string, enum: [Add, Multiply, Negate, Power, Rational, Equal] }
    Formula:
      description: One formula, in each `notation` asked for.
      type: object
      properties:
        text: { $ref: "#/components/schemas/Text" }
        tree: { $ref: "#/components/schemas/Tree" }
        latex: { $ref: "#/components/schemas/Latex" }
    NormalForm:
      description: The one element f_γ of the ideal whose other coefficients lie in the complement.
      unevaluatedProperties: false
      allOf:
        - type: object
          required: [order]
          minProperties: 2
          properties:
            order: { $ref: "#/components/schemas/Order" }
        - $ref: "#/components/schemas/Formula"
    SolvedCondition:
      description: >-
        A variable as a polynomial in the parameters, and with `equations=triangular` in the
        variables solved before it.
      unevaluatedProperties: false
      allOf:
        - type: object
          required: [kind, variable]
          minProperties: 3
          properties:
            kind: { type: string, const: solved }
            variable: { $ref: "#/components/schemas/Name" }
        - $ref: "#/components/schemas/Formula"
    Constraint:
      description: An equation whose right side is 0.
      unevaluatedProperties: false
      allOf:
        - type: object
          required: [kind]
          minProperties: 2
          properties:
            kind: { type: string, const: constraint }
        - $ref: "#/components/schemas/Formula"
    ClosureEquation:
      description: >-
        It says that x·f_γ, once reduced by the normal forms, has no term of order j. With
        `equation`, it says so of that element of the equations' ideal instead.
      unevaluatedProperties: false
      allOf:
        - type: object
          required: [generator, order, position]
          minProperties: 4
          properties:
            generator: { $ref: "#/components/schemas/Order", description: "The order of x, a generator of Γ." }
            order: { $ref: "#/components/schemas/Order", description: γ. }
            position: { $ref: "#/components/schemas/Order", description: "j, in the complement." }
            equation:
              description: >-
                For a singularity, an element of order γ that is 0 in the ring, without the terms
                that are too high to matter. `generator` is then the monomial 1.
              $ref: "#/components/schemas/NormalForm"
        - $ref: "#/components/schemas/Formula"
    Condition:
      oneOf:
        - $ref: "#/components/schemas/SolvedCondition"
        - $ref: "#/components/schemas/Constraint"
    Coefficients:
      description: Of a polynomial in L, lowest power first. Zero is `[]`.
      type: array
      items: { type: integer }
    Class:
      description: A class in the Grothendieck ring, as a polynomial in the class L of the line.
      unevaluatedProperties: false
      allOf:
        - type: object
          required: [coefficients]
          minProperties: 2
          properties:
            coefficients: { $ref: "#/components/schemas/Coefficients" }
        - $ref: "#/components/schemas/Formula"
    ClassPolynomial:
      description: A polynomial in T and L. `coefficients[i][d]` belongs to T^i·L^d.
      unevaluatedProperties: false
      allOf:
        - type: object
          required: [coefficients]
          minProperties: 2
          properties:
            coefficients: { type: array, minItems: 1, items: { $ref: "#/components/schemas/Coefficients" } }
        - $ref: "#/components/schemas/Formula"
    ByGenerators:
      description: >-
        The classes of the ideals with exactly so many minimal generators, ascending, without zeros.
        Null if one is unknown. Only through `fields`.
      type: [array, "null"]
      items:
        type: object
        required: [generators, class]
        additionalProperties: false
        properties:
          generators: { description: dim I/mI., type: integer, minimum: 0 }
          class: { $ref: "#/components/schemas/Class" }
    Integers: { type: array, items: { $ref: "#/components/schemas/TreeInteger" } }
    Alexander:
      description: "`coefficients[i]` belongs to t^i, and the constant term is 1."
      unevaluatedProperties: false
      allOf:
        - type: object
          required: [coefficients]
          minProperties: 2
          properties:
            coefficients: { $ref: "#/components/schemas/Integers" }
        - $ref: "#/components/schemas/Formula"
    Conway:
      description: "`coefficients[j]` belongs to z^j."
      unevaluatedProperties: false
      allOf:
        - type: object
          required: [coefficients]
          minProperties: 2
          properties:
            coefficients: { $ref: "#/components/schemas/Integers" }
        - $ref: "#/components/schemas/Formula"
    Jones:
      description: "`coefficients[i]` belongs to t^(i + t_offset)."
      unevaluatedProperties: false
      allOf:
        - type: object
          required: [coefficients, t_offset]
          minProperties: 3
          properties:
            t_offset: { description: Half the Milnor number., type: number, minimum: 0, multipleOf: 0.5 }
            coefficients: { $ref: "#/components/schemas/Integers" }
        - $ref: "#/components/schemas/Formula"
    Homfly:
      description: In KnotInfo's variables. `coefficients[i][j]` belongs to v^i·z^(j + z_offset).
      unevaluatedProperties: false
      allOf:
        - type: object
          required: [coefficients, z_offset]
          minProperties: 3
          properties:
            z_offset: { description: 1 less the number of components., type: integer, maximum: 0 }
            coefficients: { type: array, minItems: 1, items: { $ref: "#/components/schemas/Integers" } }
        - $ref: "#/components/schemas/Formula"
    Superpolynomial:
      description: >-
        `coefficients[k][i][d]` belongs to a^k·T^i·L^d. At a = 0 it is the numerator of the zeta
        function. That it gives the knot's triply graded homology is a conjecture.
      unevaluatedProperties: false
      allOf:
        - type: object
          required: [coefficients]
          minProperties: 2
          properties:
            coefficients:
              type: array
              minItems: 1
              items: { type: array, items: { $ref: "#/components/schemas/Integers" } }
        - $ref: "#/components/schemas/Formula"

    # Rings

    Monomial:
      description: >-
        The exponents of `ring.variables`. Monomials ascend by degree, and then as x², xy, y², xz,
        yz, z².
      type: array
      minItems: 1
      maxItems: 8
      items: { $ref: "#/components/schemas/Natural" }
    Order:
      description: A power of t, or for a singularity a monomial.
      oneOf:
        - $ref: "#/components/schemas/Natural"
        - $ref: "#/components/schemas/Monomial"
    Orders: { type: array, uniqueItems: true, items: { $ref: "#/components/schemas/Order" } }
    OrderSet:
      description: >-
        An order set, as its minimal generators, ascending. Only the zero ideal of a ring of finite
        length has none.
      $ref: "#/components/schemas/Orders"
    SingularitySummary:
      type: object
      properties:
        variables: { type: array, minItems: 1, maxItems: 8, items: { $ref: "#/components/schemas/Letter" } }
        equations:
          description: Their left sides. Smooth space has none.
          type: array
          items: { type: string, minLength: 1 }
    RingSummary:
      type: object
      properties:
        semigroup:
          description: The minimal generators of Γ, ascending.
          type: array
          minItems: 1
          items: { type: integer, minimum: 1 }
        curve:
          description: The coordinates, in t. They are x, y, z, w on classify.
          type: array
          minItems: 1
          items: { type: string, pattern: "^[-+*/^0-9t]+$" }
        equation:
          description: >-
            The left side, with coprime integer coefficients, of the equation that named the ring.
            Any other ring has null here among its facts, and no such key under `ring`.
          type: [string, "null"]
        conductor: { description: The least c with c + N ⊂ Γ., type: integer, minimum: 0 }
        delta: { description: The number of gaps., type: integer, minimum: 0 }
    Ring:
      oneOf:
        - unevaluatedProperties: false
          allOf: [{ $ref: "#/components/schemas/RingSummary" }]
          required: [semigroup, curve, conductor, delta]
          properties: { equation: { type: string } }
        - unevaluatedProperties: false
          allOf: [{ $ref: "#/components/schemas/SingularitySummary" }]
          required: [variables, equations]
    RingFacts:
      description: Without `fields`, every key is there but `milnor` and `tjurina`.
      unevaluatedProperties: false
      allOf:
        - $ref: "#/components/schemas/RingSummary"
        - type: object
          minProperties: 1
          properties:
            multiplicity: { description: The least generator., type: integer, minimum: 1 }
            frobenius: { description: The conductor less 1., type: integer, minimum: -1 }
            gaps:
              description: Null if there are over 10,000.
              type: [array, "null"]
              maxItems: 10000
              items: { type: integer, minimum: 1 }
            apery:
              description: >-
                The least element of Γ for each residue modulo the multiplicity. Null if there are
                over 10,000.
              type: [array, "null"]
              maxItems: 10000
              items: { $ref: "#/components/schemas/Natural" }
            symmetric: { description: Whether c = 2δ., type: boolean }
            milnor: { description: 2δ., type: integer, minimum: 0 }
            tjurina: { description: Null unless the ring is plane., type: [integer, "null"], minimum: 0 }
            plane: { description: Whether Γ is the semigroup of a plane branch., type: boolean }
            characteristic:
              description: The multiplicity, then the Puiseux exponents. Null unless `plane`.
              type: [array, "null"]
              items: { $ref: "#/components/schemas/Natural" }
            multiplicity_sequence:
              description: The entries above 1. Null unless `plane`, or if there are over 10,000.
              type: [array, "null"]
              maxItems: 10000
              items: { $ref: "#/components/schemas/Natural" }
    SingularityFacts:
      description: >-
        Every key is there, unless `fields` leaves it out. From `delta` on, they are null unless the
        ring is a reduced plane curve.
      unevaluatedProperties: false
      allOf:
        - $ref: "#/components/schemas/SingularitySummary"
        - type: object
          minProperties: 1
          properties:
            embedding_dimension: { description: dim m/m²., type: integer, minimum: 0, maximum: 8 }
            multiplicity: { description: Null for several equations., type: [integer, "null"], minimum: 1 }
            delta: { type: [integer, "null"], minimum: 0 }
            milnor: { type: [integer, "null"], minimum: 0 }
            tjurina: { type: [integer, "null"], minimum: 0 }
            branches:
              description: Over the algebraic closure, by ascending characteristic.
              type: [array, "null"]
              minItems: 1
              items:
                type: object
                required: [characteristic, semigroup]
                additionalProperties: false
                properties:
                  characteristic: { type: array, minItems: 1, items: { $ref: "#/components/schemas/Natural" } }
                  semigroup: { type: array, minItems: 1, items: { $ref: "#/components/schemas/Natural" } }
            intersections: { oneOf: [{ $ref: "#/components/schemas/Intersections" }, { type: "null" }] }
    Intersections:
      description: Of each branch with each, in the order of `branches`. The diagonal is null.
      type: array
      minItems: 1
      items: { type: array, minItems: 1, items: { type: [integer, "null"], minimum: 1 } }

    # Pages

    Page:
      type: object
      required: [ring, tau, count, offset, next]
      properties:
        ring: { $ref: "#/components/schemas/Ring" }
        tau: { $ref: "#/components/schemas/Tau" }
        count:
          description: >-
            The size of the whole level, of which pages reach the first 3,000,000. For a larger level
            it is null unless Γ has two generators and the size is below 2^53. Null with `order_set`.
            0 past the length of a ring.
          type: [integer, "null"]
          minimum: 0
        offset: { $ref: "#/components/schemas/Natural" }
        next:
          description: >-
            The path and query of the next page, after the server's base path if any. Null only if
            nothing follows: where pages end before the level does, it leads to `level_too_large`.
          type: [string, "null"]
          pattern: "^(/[A-Za-z0-9._~-]+)*/(semigroups|curves|singularities)/[^ ]+offset="
    Item:
      description: The keys that any item may have. Each is optional because `fields` selects them.
      type: object
      minProperties: 1
      properties:
        index:
          description: Its place in the level, from 1. Null with `order_set`.
          type: [integer, "null"]
          minimum: 1
        order_set: { $ref: "#/components/schemas/OrderSet" }
        complement: { $ref: "#/components/schemas/Orders", description: Γ less the order set. }
        conductor:
          description: >-
            One more than the largest order in the complement, or 0. For a singularity, the least N
            with m^N in the ideal.
          type: integer
          minimum: 0
        parents:
          description: The order sets with one element more. Only through `fields`.
          type: array
          items: { $ref: "#/components/schemas/OrderSet" }
        children:
          description: The order sets with one element fewer. Only through `fields`.
          type: array
          items: { $ref: "#/components/schemas/OrderSet" }
    Stratum:
      type: object
      properties:
        status:
          description: >-
            `affine`: the values of the parameters correspond one to one to the ideals.
            `constrained`: those that satisfy the constraints do. `empty`: there is no ideal.
          type: string
          enum: [affine, constrained, empty]
        dimension:
          description: Null if the stratum is empty or its class is unknown.
          type: [integer, "null"]
          minimum: 0
        class:
          description: Null if unknown.
          oneOf: [{ $ref: "#/components/schemas/Class" }, { type: "null" }]
        by_generators: { $ref: "#/components/schemas/ByGenerators" }
        parameters: { $ref: "#/components/schemas/NameList" }
        contradiction:
          description: >-
            For an empty stratum, a few of its closure equations with no common solution. Null for
            any other. Only through `fields`.
          type: [array, "null"]
          minItems: 1
          items: { $ref: "#/components/schemas/ClosureEquation" }
      if: { required: [status], properties: { status: { const: empty } } }
      then: { properties: { dimension: { type: "null" }, parameters: { maxItems: 0 } } }
      else:
        if: { required: [status], properties: { status: { const: affine } } }
        then: { properties: { dimension: { type: integer }, class: { type: object } } }
    OrdersItem:
      unevaluatedProperties: false
      allOf: [{ $ref: "#/components/schemas/Item" }]
    IdealsItem:
      unevaluatedProperties: false
      allOf:
        - $ref: "#/components/schemas/Item"
        - $ref: "#/components/schemas/Stratum"
        - type: object
          properties:
            generators:
              description: The normal forms, with the solved conditions substituted.
              type: array
              items: { $ref: "#/components/schemas/NormalForm" }
            constraints:
              description: Equations among the parameters. An empty stratum has just `1 = 0`.
              type: array
              items: { $ref: "#/components/schemas/Constraint" }
    ConditionsItem:
      unevaluatedProperties: false
      allOf:
        - $ref: "#/components/schemas/Item"
        - $ref: "#/components/schemas/Stratum"
        - type: object
          properties:
            variables:
              $ref: "#/components/schemas/NameList"
              description: The coefficients of the normal forms.
            normal_forms: { type: array, items: { $ref: "#/components/schemas/NormalForm" } }
            conditions:
              description: H. An empty stratum has just `1 = 0`.
              type: array
              items: { $ref: "#/components/schemas/Condition" }
    OrdersPage:
      unevaluatedProperties: false
      allOf:
        - $ref: "#/components/schemas/Page"
        - type: object
          required: [items]
          properties:
            items: { type: array, items: { $ref: "#/components/schemas/OrdersItem" } }
    IdealsPage:
      unevaluatedProperties: false
      allOf:
        - $ref: "#/components/schemas/Page"
        - type: object
          required: [items]
          properties:
            items: { type: array, items: { $ref: "#/components/schemas/IdealsItem" } }
    ConditionsPage:
      unevaluatedProperties: false
      allOf:
        - $ref: "#/components/schemas/Page"
        - type: object
          required: [items]
          properties:
            items: { type: array, items: { $ref: "#/components/schemas/ConditionsItem" } }
    Export:
      description: LaTeX, or a script. It opens with a comment that gives the version and the request.
      type: string
      pattern: "^(%|//|--) Punctual [0-9.]+: GET /"
    PlainText:
      description: With `format=text`, aligned for reading. Its layout may change.
      type: string
      pattern: '^(?!%|//|--)'
    Csv:
      description: RFC 4180, with one header row and then a row for each item or level.
      type: string
      pattern: '\r\n$'

    # Other answers

    Classification:
      description: Every key is there, unless `fields` leaves it out.
      type: object
      minProperties: 1
      additionalProperties: false
      properties:
        ring: { $ref: "#/components/schemas/Ring" }
        tau: { $ref: "#/components/schemas/Tau" }
        order_set: { $ref: "#/components/schemas/OrderSet" }
        complement: { $ref: "#/components/schemas/Orders" }
        conductor: { $ref: "#/components/schemas/Natural" }
        generators:
          description: The normal forms for the minimal generators of the order set.
          type: array
          items: { $ref: "#/components/schemas/NormalForm" }
        coordinates:
          description: The value of every variable of the stratum, as an integer or a fraction.
          type: object
          propertyNames: { $ref: "#/components/schemas/Name" }
          additionalProperties: { type: string, pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$" }
        minimal_generator_count:
          description: dim I/mI, which may be less than the number of normal forms.
          type: integer
          minimum: 0
    LevelSummary:
      description: If the class of one stratum is unknown, the sums are null.
      type: object
      properties:
        tau: { $ref: "#/components/schemas/Tau" }
        class: { oneOf: [{ $ref: "#/components/schemas/Class" }, { type: "null" }] }
        euler_characteristic: { type: [integer, "null"] }
        dimension: { type: [integer, "null"], minimum: 0 }
        betti:
          description: >-
            b_0, b_2, … Null unless each stratum that is not empty, or its lowest shift, is shown to
            be an affine space. Empty past the length of a ring.
          type: [array, "null"]
          items: { $ref: "#/components/schemas/Natural" }
        strata:
          description: >-
            How many there are of each status. `unknown` is part of `constrained`. For symmetric Γ, a
            stratum may be counted as `affine` or `constrained` by its lowest shift. Null, as is
            `betti`, where `zeta` has the class from the functional equation.
          type: [object, "null"]
          required: [total, affine, constrained, empty, unknown]
          additionalProperties: false
          properties:
            total: { $ref: "#/components/schemas/Natural" }
            affine: { $ref: "#/components/schemas/Natural" }
            constrained: { $ref: "#/components/schemas/Natural" }
            empty: { $ref: "#/components/schemas/Natural" }
            unknown: { $ref: "#/components/schemas/Natural" }
    Hilbert:
      description: >-
        Without `fields`, one level has every key but `by_generators` and `levels`, and a range has
        `ring` and `levels`.
      unevaluatedProperties: false
      allOf:
        - type: object
          minProperties: 1
          properties:
            ring: { $ref: "#/components/schemas/Ring" }
            by_generators: { $ref: "#/components/schemas/ByGenerators" }
            levels:
              description: For each τ of the range.
              type: array
              minItems: 1
              items:
                unevaluatedProperties: false
                allOf: [{ $ref: "#/components/schemas/LevelSummary" }]
                required: [tau]
                properties:
                  by_generators: { $ref: "#/components/schemas/ByGenerators" }
        - $ref: "#/components/schemas/LevelSummary"
    Zeta:
      description: Every key is there, unless `fields` leaves it out.
      type: object
      minProperties: 1
      additionalProperties: false
      properties:
        ring: { $ref: "#/components/schemas/Ring" }
        levels:
          description: >-
            On a branch, for τ = 0 … c, and every later level has the class of the last. With several
            branches, for τ = 0 … 2δ.
          type: array
          minItems: 1
          items:
            unevaluatedProperties: false
            allOf: [{ $ref: "#/components/schemas/LevelSummary" }]
            required: [tau, class, euler_characteristic, dimension, betti, strata]
        numerator:
          description: Null if the class of a level is unknown.
          oneOf: [{ $ref: "#/components/schemas/ClassPolynomial" }, { type: "null" }]
        denominator: { $ref: "#/components/schemas/ClassPolynomial", description: (1 − T)^r for r branches. }
    Knot:
      description: Every key is there, unless `fields` leaves it out.
      type: object
      minProperties: 1
      additionalProperties: false
      properties:
        ring: { $ref: "#/components/schemas/Ring" }
        names:
          description: In the knot tables, and `T(p,q)` for a torus knot or link. There may be none.
          type: array
          items: { type: string }
        cable_pairs:
          description: Null for a link of several components.
          oneOf: [{ $ref: "#/components/schemas/CablePairs" }, { type: "null" }]
        components:
          description: In the order of `branches`.
          type: array
          minItems: 1
          items: { $ref: "#/components/schemas/CablePairs" }
        linking_numbers: { $ref: "#/components/schemas/Intersections" }
        alexander: { $ref: "#/components/schemas/Alexander" }
        conway: { $ref: "#/components/schemas/Conway" }
        jones:
          description: Null if a class is unknown.
          oneOf: [{ $ref: "#/components/schemas/Jones" }, { type: "null" }]
        homfly:
          description: Null if a class is unknown.
          oneOf: [{ $ref: "#/components/schemas/Homfly" }, { type: "null" }]
        superpolynomial:
          description: Null if a class is unknown.
          oneOf: [{ $ref: "#/components/schemas/Superpolynomial" }, { type: "null" }]
    CablePairs:
      description: A knot as an iterated cable, innermost first. The unknot has none.
      type: array
      items: { type: array, minItems: 2, maxItems: 2, items: { type: integer, minimum: 2 } }
    FamilyPage:
      type: object
      required: [count, offset, next]
      properties:
        count: { description: How many pass the filters., type: integer, minimum: 0 }
        offset: { $ref: "#/components/schemas/Natural" }
        next:
          description: The path and query of the next page, after the server's base path if any.
          type: [string, "null"]
    RingPath:
      description: The ring in this API, after the server's base path if any. For a branch it is (t^n, Σ t^β).
      type: string
      pattern: "/(semigroups|curves)/"
    BranchesPage:
      unevaluatedProperties: false
      allOf:
        - $ref: "#/components/schemas/FamilyPage"
        - type: object
          required: [items]
          properties:
            items:
              type: array
              items:
                description: Every key is there, unless `fields` leaves it out.
                type: object
                minProperties: 1
                additionalProperties: false
                properties:
                  characteristic: { $ref: "#/components/schemas/Generators" }
                  semigroup: { $ref: "#/components/schemas/Generators" }
                  multiplicity: { $ref: "#/components/schemas/Natural" }
                  delta: { $ref: "#/components/schemas/Natural" }
                  cable_pairs: { $ref: "#/components/schemas/CablePairs" }
                  names: { type: array, items: { type: string } }
                  path: { $ref: "#/components/schemas/RingPath" }
    SemigroupsPage:
      unevaluatedProperties: false
      allOf:
        - $ref: "#/components/schemas/FamilyPage"
        - type: object
          required: [items]
          properties:
            items:
              type: array
              items:
                description: Every key is there, unless `fields` leaves it out.
                type: object
                minProperties: 1
                additionalProperties: false
                properties:
                  semigroup: { $ref: "#/components/schemas/Generators" }
                  multiplicity: { $ref: "#/components/schemas/Natural" }
                  conductor: { $ref: "#/components/schemas/Natural" }
                  delta: { $ref: "#/components/schemas/Natural" }
                  symmetric: { type: boolean }
                  plane: { type: boolean }
                  path: { $ref: "#/components/schemas/RingPath" }
    Health:
      type: object
      required: [status, version]
      additionalProperties: false
      properties:
        status: { type: string, const: ok }
        version: { type: string }

    # Errors

    Problem:
      type: object
      required: [type, title, status, code, detail]
      additionalProperties: false
      properties:
        type: { type: string, pattern: "^urn:punctual:problem:[a-z_]+$" }
        title: { type: string, minLength: 1 }
        status: { type: integer }
        code: { description: Stable. Programs should test this., type: string }
        detail: { description: The cause and what to send instead., type: string, minLength: 1 }
    BadRequestProblem:
      allOf:
        - $ref: "#/components/schemas/Problem"
        - type: object
          properties:
            status: { type: integer, const: 400 }
            code:
              type: string
              enum: [bad_request, bad_json, bad_parameter, missing_parameter, unknown_parameter,
                repeated_parameter, conflicting_parameters, bad_semigroup, bad_polynomial]
    NotFoundProblem:
      allOf:
        - $ref: "#/components/schemas/Problem"
        - type: object
          properties:
            status: { type: integer, const: 404 }
            code: { type: string, enum: [not_found, no_such_index] }
    MethodNotAllowedProblem:
      allOf:
        - $ref: "#/components/schemas/Problem"
        - type: object
          properties:
            status: { type: integer, const: 405 }
            code: { type: string, enum: [method_not_allowed] }
    BodyTooLargeProblem:
      allOf:
        - $ref: "#/components/schemas/Problem"
        - type: object
          properties:
            status: { type: integer, const: 413 }
            code: { type: string, enum: [body_too_large] }
    UrlTooLongProblem:
      allOf:
        - $ref: "#/components/schemas/Problem"
        - type: object
          properties:
            status: { type: integer, const: 414 }
            code: { type: string, enum: [url_too_long] }
    UnprocessableProblem:
      allOf:
        - $ref: "#/components/schemas/Problem"
        - type: object
          properties:
            status: { type: integer, const: 422 }
            code:
              type: string
              enum: [common_factor, not_a_branch, not_one_to_one, not_in_semigroup,
                wrong_codimension, not_in_ring, not_enough_terms, zero_ideal, not_plane,
                not_reduced, misses_origin, infinite_codimension,
                limit_exceeded, level_too_large, time_limit, memory_limit]
    HeadersTooLargeProblem:
      allOf:
        - $ref: "#/components/schemas/Problem"
        - type: object
          properties:
            status: { type: integer, const: 431 }
            code: { type: string, enum: [headers_too_large] }
    UnavailableProblem:
      allOf:
        - $ref: "#/components/schemas/Problem"
        - type: object
          properties:
            status: { type: integer, const: 503 }
            code: { type: string, enum: [busy, stopping] }
