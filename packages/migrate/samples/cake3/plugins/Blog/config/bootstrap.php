<?php
use Cake\Routing\DispatcherFactory;

DispatcherFactory::add('Blog.PostCache', ['for' => 'preg:#^/blog/\d+$#']);
