<h1>Orders</h1>
<p>There are no orders today, <?= h($baker) ?>.</p>
